title: CMake
docs: https://manpages.debian.org/bookworm/cmake/cmake.1.en.html
packages: [kitware.cmake]
