title: Git LFS
names: [git lfs]
packages: [github.gitlfs]

questions:
  - {runs: "git lfs [--]version", asks: version, about: git lfs}
