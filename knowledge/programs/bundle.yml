title: Bundler
docs: https://manpages.debian.org/bookworm/ruby-bundler/bundle.1.en.html
other_programs: [bundler]
names: [bundler]
packages: [bundler]
roles: [ambiguous_name]
version: {also: [-v]}

installs:
  - runs: bundle add
    options_with_value: [--group]
    into: project
    takes: libraries

commands:
  runs_another: [bundle exec]
  fetches_packages: ["bundle[ install| update]<end>"]

success:
  - runs: bundle( install|<end>)
    worked: ^Bundle complete!
    examples:
      - typed: bundle
        prints: Bundle complete! 4 Gemfile dependencies, 9 gems now installed.
        is: worked

family: ruby

errors:
  - name: no Gemfile
    sign: Could not locate Gemfile
    example: {output: Could not locate Gemfile or .bundle/ directory, on: mac}
    cause: This folder has no `Gemfile`, so it is not your project's folder.
    fix: See which folder you are in, `cd` into the project, and try again.
    run: pwd
  - name: gems not installed
    sign:
      - Bundler::GemNotFound
      - Could not find .{1,300} in (?:locally installed gems|any of the sources)
      - Run `bundle install` to install missing
    example:
      output: Could not find rake-13.2.1 in locally installed gems
      on: mac
    cause: Some gems that the project needs are not installed.
    fix: In the project's folder, install them, and try again.
    run: bundle install
