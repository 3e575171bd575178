title: PostgreSQL
docs: https://manpages.debian.org/bookworm/postgresql-client-15/psql.1.en.html
other_programs: [createdb, createuser, dropdb, postgres, pg_ctl, pg_dump, pg_isready, pg_restore]
names: ["postgres[ql]"]
packages: ["postgres[ql][[-]<digit><version>|-client|-server]", postgresql.postgresql<version>]
installers: [postgresql.org/download, postgresapp.com, enterprisedb.com/*download]
roles: [service]
version: {also: [-V]}
app: {mac: Postgres, windows: PostgreSQL}

questions:
  - {runs: postgres -V, asks: version}

commands:
  prints_nothing: [createdb, dropdb]
  keeps_running: [postgres -D]
  opens_console:
    - runs: psql
      without: [-c, -f, -l, --command*, --file*, --list]

family: database
speaks:
  pattern: '(?i)postgres|psycopg|\bPG|FATAL|sql|database|relation "|role "|for user|:5432\b'
  example: 'FATAL: role "al" does not exist'

errors:
  - name: no such role
    sign: role "[^"]+" does not exist
    example:
      output: 'psql: error: connection to server on socket "/var/run/postgresql/.s.PGSQL.5432" failed: FATAL:  role "al" does not exist'
      on: linux
    cause: PostgreSQL has no user of that name yet.
    fix: Create it with `createuser -s` and the name. On Linux, put `sudo -u postgres` in front.
  - name: no such database
    sign:
      - database "[^"]+" does not exist
      - Unknown database '
      - ActiveRecord::NoDatabaseError
    example:
      output: 'psql: error: connection to server on socket "/tmp/.s.PGSQL.5432" failed: FATAL:  database "al" does not exist'
      on: mac
    cause: The server is running, but that database has not been created.
    fix: Go back to the step that creates it. In PostgreSQL, `createdb` and its name does that.
  - name: database refuses the login
    sign:
      - (?:password|Peer|Ident) authentication failed for user
      - Access denied for user '
      - no password supplied
    example:
      output: "ERROR 1698 (28000): Access denied for user 'root'@'localhost'"
      on: linux
    cause: The database did not accept that user and password.
    fix: Use the password that you chose for the database, which is not your laptop's. On Linux, its administrator gets in with `sudo -u postgres psql` or `sudo mysql`.
  - name: PostgreSQL is off
    sign:
      - Is the server running (?:locally|on)
      - '\.s\.PGSQL\.\d+" failed: (?!FATAL|fe_)'
      - 'ECONNREFUSED \S*:5432'
    example:
      output: 'psql: error: connection to server on socket "/tmp/.s.PGSQL.5432" failed: No such file or directory'
      on: mac
    cause: PostgreSQL is not running.
    fix: "Start it: with `sudo service postgresql start` on Linux, with `brew services start` and its package's name on a Mac, or in the Services app on Windows."
  - name: no such table
    sign: ["no such table: ", 'relation "[^"]+" does not exist']
    example: "sqlite3.OperationalError: no such table: b"
    cause: The database does not have that table yet.
    fix: Repeat the step that runs the migrations, or creates the tables.
