title: GNU Make
names: [gnu make]
packages: [(gnuwin32|ezwinports).make, build-essential, base-devel]

error_lines:
  - pattern: '^make\S*: \*\*\* '
    example: "make: *** [Makefile:2: all] Error 1"
