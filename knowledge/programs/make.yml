title: GNU Make
docs: https://manpages.debian.org/bookworm/make/make.1.en.html
roles: [everyday_word]
names: [gnu make]
packages: [(gnuwin32|ezwinports).make, build-essential, base-devel]

error_lines:
  - pattern: '^make\S*: \*\*\* '
    example: "make: *** [Makefile:2: all] Error 1"
