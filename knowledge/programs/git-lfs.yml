title: Git LFS
docs: https://manpages.debian.org/bookworm/git-lfs/git-lfs.1.en.html
names: [git lfs]
packages: [github.gitlfs]

questions:
  - {runs: "git lfs [--]version", asks: version, about: git lfs}
