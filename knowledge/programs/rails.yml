title: Ruby on Rails
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/rails.md
spellings: {rails: ['ruby [bin(/|\\)]rails']}
names: [ruby on rails]
roles: [has_subcommands]
version: {also: [-v]}

commands:
  keeps_running: [rails (s|server)]
  opens_console: [rails (c|console|db|dbconsole)<end>]

success:
  - runs: rails new
    worked: ^Bundle complete!
    examples:
      - typed: rails new shop
        prints: Bundle complete! 21 Gemfile dependencies, 117 gems now installed.
        is: worked
  - runs: rails db:create<end>
    worked: "^Created database "
    already: ^Database '\S+' already exists
    examples:
      - typed: bin/rails db:create
        prints: Database 'shop_development' already exists
        is: already
  - runs: rails db:migrate<end>
    worked: '^== \d+ \w+: migrated '
    examples:
      - typed: bundle exec rails db:migrate
        prints: "== 20250101 CreateItems: migrated (0.0012s) ==="
        is: worked

family: ruby

errors:
  - name: no Rails
    sign: Rails is not currently installed on this system
    example:
      output: Rails is not currently installed on this system.
      on: mac
    cause: The Mac's own stand-in for Rails answered, and not the one that you installed.
    fix: Open a new terminal. If it still says so, run `gem install rails` again, without `sudo`.
  - name: pending migrations
    sign: [PendingMigrationError, Migrations are pending]
    example:
      output: "Migrations are pending. To resolve this issue, run:"
      on: mac
    cause: The database has not had the latest changes yet.
    fix: Apply them, and try again.
    run: ruby bin/rails db:migrate
