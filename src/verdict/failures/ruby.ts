import { spokenBy } from "./failure.js";

export const RUBY = spokenBy("ruby", {
  "the system's Ruby": {
    sign: /Gem::FilePermissionError|Bundler::PermissionError|have write permissions for the \S*(?:Ruby|gems)/,
    cause: "This terminal is using the system's own Ruby, which you may not add gems to.",
    fix: "Open a new terminal, and see which Ruby it finds: it should be that of your version manager, such as rbenv or mise. Do not use `sudo`.",
    run: "which ruby",
  },
  "no Gemfile": {
    sign: /Could not locate Gemfile/,
    cause: "This folder has no `Gemfile`, so it is not your project's folder.",
    fix: "See which folder you are in, `cd` into the project, and try again.",
    run: "pwd",
  },
  "gems not installed": {
    sign: /Bundler::GemNotFound|Could not find .{1,300} in (?:locally installed gems|any of the sources)|Run `bundle install` to install missing/,
    cause: "Some gems that the project needs are not installed.",
    fix: "In the project's folder, install them, and try again.",
    run: "bundle install",
  },
  "wrong Ruby": {
    sign: /Your Ruby version is \S+ but your Gemfile|requires Ruby version/,
    cause: "Your Ruby is not the version that this needs.",
    fix: "Install the version that the message names with your version manager, switch to it, and open a new terminal.",
    run: "ruby --version",
  },
  "version not installed": {
    sign: /(?<manager>rbenv|pyenv|nodenv): version .(?<version>[\w.-]+)' is not installed/,
    of: undefined,
    cause: "This folder asks for version {version}, which {manager} does not have yet.",
    fix: "Install it. That can take ten minutes.",
    run: "{manager} install {version}",
  },
  "no Rails": {
    sign: /Rails is not currently installed on this system/,
    cause: "The Mac's own stand-in for Rails answered, and not the one that you installed.",
    fix: "Open a new terminal. If it still says so, run `gem install rails` again, without `sudo`.",
  },
  "pending migrations": {
    sign: /PendingMigrationError|Migrations are pending/,
    cause: "The database has not had the latest changes yet.",
    fix: "Apply them, and try again.",
    run: "ruby bin/rails db:migrate",
  },
  "gem does not compile": {
    sign: /Failed to build gem native extension/,
    cause: "This gem has to be compiled, and a compiler or a library is missing.",
    fix: "On a Mac, run `xcode-select --install`. On Ubuntu, install `build-essential` and `ruby-dev`, and the `-dev` package of any library that the message names.",
  },
  "no such Ruby": {
    sign: /ruby-build: definition not found/,
    cause: "ruby-build does not know that version, probably because it is older than that Ruby.",
    fix: "Check the number. Then update it: with `brew upgrade ruby-build`, or with `git pull` in `~/.rbenv/plugins/ruby-build`.",
  },
});
