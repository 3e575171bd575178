title: Clang
docs: https://manpages.debian.org/bookworm/clang-14/clang-14.1.en.html
