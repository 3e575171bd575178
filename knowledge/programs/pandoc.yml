title: Pandoc
packages: [johnmacfarlane.pandoc]
roles: [service]
