title: Composer
docs: https://manpages.debian.org/bookworm/composer/composer.1.en.html
installers: [getcomposer.org/(installer|download)]
version: {also: [-V]}

commands:
  fetches_packages: [composer install]
