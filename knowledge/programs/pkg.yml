title: FreeBSD's pkg
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/freebsd/pkg.md
tool: false
other_programs: [pkg_add]
roles: [for_root]

installs:
  - {runs: pkg install}
