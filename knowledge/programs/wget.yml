title: Wget
docs: https://manpages.debian.org/bookworm/wget/wget.1.en.html
devcontainer: true
windows_programs: [wget.exe]
roles: [common]

commands:
  downloads: ["wget[.exe]"]
  saves_download: ["wget[.exe]"]
