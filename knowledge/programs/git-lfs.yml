title: Git LFS
docs: https://manpages.debian.org/bookworm/git-lfs/git-lfs.1.en.html
devcontainer: ghcr.io/devcontainers/features/git-lfs:1
names: [git lfs]
packages: [github.gitlfs]

questions:
  - {runs: "git lfs [--]version", asks: version, about: git lfs}
