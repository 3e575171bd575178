title: GCC for Arm
docs: https://github.com/rust-embedded/book/blob/HEAD/src/intro/install/windows.md
packages: [gcc-arm-(none-eabi|embedded)]
