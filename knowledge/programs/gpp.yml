title: GCC's C++ compiler
name: g++
packages: [gcc-c++]
