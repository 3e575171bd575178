title: Ninja
docs: https://manpages.debian.org/bookworm/ninja-build/ninja.1.en.html
packages: [ninja-build]
