title: PHP
packages: ["php<version>[-cli]"]
roles: [language]
version: {also: [-v]}

commands:
  keeps_running: [php -S, php artisan serve]
  opens_console: [php -a<end>]
