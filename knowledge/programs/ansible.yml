title: Ansible
systems: [mac, linux]
