title: MySQL
docs: https://manpages.debian.org/bookworm/mariadb-client-core/mysql.1.en.html
programs: [mysql, mariadb]
other_programs: [mysqladmin, mysqld, mysqldump]
names: [mariadb]
packages: ["(mysql|mariadb)[-server|-client]"]
roles: [service]
version:
  also: [-V]
  read:
    pattern: '(?:Distrib|from|Ver(?!.*Distrib)) (\d+\.\d[\d.]*)'
    example:
      - mysql  Ver 14.14 Distrib 5.7.44, for Linux (x86_64)
      - mysql  Ver 8.4.3 for macos14 on arm64 (MySQL Community Server - GPL)
      - mariadb from 11.4.4-MariaDB, client 15.2 for Linux (x86_64)
app: {windows: MySQL}

commands:
  opens_console:
    - {runs: [mysql, mariadb], without: [-e, --execute*]}

family: database
speaks: {pattern: ':3306\b', example: connect ECONNREFUSED 127.0.0.1:3306}

errors:
  - name: MySQL is off
    sign: [Can't connect to (?:local )?(?:MySQL )?server, 'ECONNREFUSED \S*:3306']
    example:
      output: "ERROR 2002 (HY000): Can't connect to local MySQL server through socket '/tmp/mysql.sock' (2)"
      on: mac
    cause: MySQL is not running.
    fix: "Start it: with `sudo service mysql start` on Linux, with `brew services start mysql` on a Mac, or in the Services app on Windows."
