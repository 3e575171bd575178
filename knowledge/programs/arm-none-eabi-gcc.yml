title: GCC for Arm
packages: [gcc-arm-(none-eabi|embedded)]
