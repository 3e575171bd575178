title: Composer
installers: [getcomposer.org/(installer|download)]
version: {also: [-V]}

commands:
  fetches_packages: [composer install]
