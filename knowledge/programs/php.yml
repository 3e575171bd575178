title: PHP
docs: https://manpages.debian.org/bookworm/php8.2-cli/php8.2.1.en.html
devcontainer: ghcr.io/devcontainers/features/php:1
packages: ["php<version>[-cli]"]
roles: [language]
version: {also: [-v]}

commands:
  keeps_running: [php -S, php artisan serve]
  opens_console: [php -a<end>]
