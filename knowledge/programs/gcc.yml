title: GCC
packages: [build-essential, base-devel]
