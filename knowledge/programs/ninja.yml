title: Ninja
packages: [ninja-build]
