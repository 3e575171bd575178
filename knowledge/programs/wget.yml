title: Wget
windows_programs: [wget.exe]
roles: [common]

commands:
  downloads: ["wget[.exe]"]
  saves_download: ["wget[.exe]"]
