title: CMake
packages: [kitware.cmake]
