title: GCC's C++ compiler
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/g%2B%2B.md
name: g++
packages: [gcc-c++]
