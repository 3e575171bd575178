title: FreeBSD's pkg
tool: false
other_programs: [pkg_add]
roles: [for_root]

installs:
  - {runs: pkg install}
