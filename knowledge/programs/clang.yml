title: Clang
