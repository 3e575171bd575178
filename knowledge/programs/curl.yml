title: curl
docs: https://manpages.debian.org/bookworm/curl/curl.1.en.html
devcontainer: true
windows_programs: [curl.exe]
roles: [common]

commands:
  downloads: ["curl[.exe]"]
  saves_download:
    - pattern: 'curl(?:\.exe)? (?:.* )?(?:-[a-zA-Z]*[oO][a-zA-Z]*|--output|--remote-name)'
      example: curl -fLO https://example.org/a.zip

noise:
  - pattern: --:--:--|^% Total|^Dload
    example: "% Total % Received % Xferd"
