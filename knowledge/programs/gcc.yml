title: GCC
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/gcc.md
packages: [build-essential, base-devel]
