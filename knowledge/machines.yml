# What machines are called. A kind of machine is a system and its traits, as in linux+debian.

# What an author may write for `os`, and whom each stands for.
words:
  mac: mac
  windows: windows
  linux: linux
  linux_not_wsl: linux+native
  wsl: windows+wsl
  windows_not_wsl: windows+native
  chromebook: linux+chromebook
  debian: linux+debian
  debian_not_wsl: linux+debian+native
  fedora: linux+fedora
  fedora_not_wsl: linux+fedora+native
  mac_arm: mac+arm
  mac_intel: mac+intel
  windows_arm: windows+arm
  windows_intel: windows+intel
  linux_arm: linux+arm
  linux_intel: linux+intel

# Proper names, which are the same in every language.
names:
  wsl: WSL
  chromebook: Chromebook
  debian: Debian, Ubuntu
  fedora: Fedora, Red Hat
  arch: Arch
  suse: openSUSE
  alpine: Alpine
  gentoo: Gentoo
  nixos: NixOS
  other: other
  arm: Apple Silicon, ARM
  intel: Intel, AMD
  bash: bash
  zsh: zsh
  fish: fish
  powershell: PowerShell
  cmd: cmd
  gitbash: Git Bash

# How labels spell each kind, in lower case. Where two could match, the longer stands first.
spellings:
  - {is: [windows+wsl], pattern: 'windows subsystem for linux|wsl ?[12]?', example: wsl 2}
  - {is: [windows], pattern: '(?:ms |microsoft )?windows|win(?:dows)?\d{1,2}|win|pcs?', example: windows}
  - {is: [mac], pattern: '(?:apple )?mac ?os ?x|(?:apple )?mac ?os|macintosh|macbooks?|macs?|os ?x', example: mac os x}
  - {is: [linux+chromebook], pattern: 'chromebooks?|chrome ?os', example: chrome os}
  - {is: [linux+debian], pattern: '[klx]?ubuntu|debian|deb(?=.based)|(?:linux )?mint|raspbian|raspberry pi os|pop!?[_ ]?os', example: ubuntu}
  - {is: [linux+fedora], pattern: 'fedora|rpm(?=.based)|centos|rhel|red ?hat|rocky|alma(?:linux)?', example: red hat}
  - {is: [linux+arch], pattern: 'arch(?: ?linux)?|manjaro', example: arch linux}
  - {is: [linux+suse], pattern: '(?:open)?suse', example: opensuse}
  - {is: [linux+alpine], pattern: 'alpine', example: alpine}
  - {is: [linux+gentoo], pattern: 'gentoo', example: gentoo}
  - {is: [linux+nixos], pattern: 'nixos', example: nixos}
  - {is: [linux+other], pattern: 'anydistro', example: anydistro}
  - {is: [linux], pattern: '(?:gnu.)?linux', example: gnu/linux}
  - {is: [bsd], pattern: '(?:free|open|net|dragonfly ?|\*)?bsds?', example: freebsd}
  - {is: [solaris], pattern: 'solaris|illumos|openindiana', example: solaris}
  - {is: [aix], pattern: 'aix', example: aix}
  - {is: [haiku], pattern: 'haiku', example: haiku}
  - {is: [termux], pattern: 'termux', example: termux}
  - {is: [mac, linux], pattern: 'unix|\*nix|posix', example: unix}
  - {is: [arm], pattern: 'apple (?:silicon|chips?)|m[1-5]', example: apple silicon}
  - {is: [arm], pattern: 'arm(?:64)?|aarch64', example: arm64}
  - {is: [intel], pattern: 'intel|x86(?:[_-]64)?|x64|amd64', example: x86_64}
  - {is: [gitbash], pattern: 'git bash', example: git bash}
  - {is: [powershell], pattern: 'powershell|pwsh', example: pwsh}
  - {is: [cmd], pattern: 'command prompt|cmd(?:\.exe)?', example: command prompt}
  - {is: [bash], pattern: 'bash', example: bash}
  - {is: [zsh], pattern: 'zsh', example: zsh}
  - {is: [fish], pattern: 'fish', example: fish}
  - {is: [native], pattern: 'native(?:ly)?', example: natively}

# What only one system has, so that installing it is for that system: "Install WSL", "Get Xcode's tools".
own_to_a_system:
  - {is: [windows], pattern: 'wsl ?[12]?|windows subsystem for linux(?: ?2)?(?: \(wsl ?2?\))?|git bash|chocolatey', example: wsl 2}
  - {is: [mac], pattern: "(?:xcode|xcode'?s? command[ -]line tools|xcode cli tools)", example: xcode}

# Words that may stand by a machine's name without changing the subject, as in "Windows 10 and later".
qualifiers: >-
  and or y o e et ou und oder и или و یا أو 和 或 bit xp vista lts later newer older above up only solo seulement nur apenas
  user users people folks usuarios utilisateurs benutzer usuários 用户 setup install installing installation installer
  instructions system systems computer computers laptop laptops machine machines distro distros distribution distributions
  os operating platform guide steps version desktop server derivatives based like chip chips processor processors cpu shell terminal apple with using via
  homebrew brew macports winget scoop chocolatey apt dnf yum pacman snap

# Whom a download is for, by its file's name. A disk's image is of the system that the reader is about to have, so it says nothing.
files:
  - {is: [windows], pattern: '(?i)\.(exe|msi|msix|appx)(bundle)?$', example: a.exe}
  - {is: [mac], pattern: '(?i)\.(dmg|pkg)$', example: a.dmg}
  - {is: [linux+debian], pattern: '(?i)\.deb$', example: a.deb}
  - {is: [linux+fedora, linux+suse], pattern: '(?i)\.rpm$', example: a.rpm}
  - {is: [linux], pattern: '(?i)\.appimage$', example: a.AppImage}
  - {is: [], pattern: '(?i)\.(iso|img|ova|box)(\.\w+)?$', example: ubuntu-linux-1.iso}
  - {is: [mac], pattern: '(?i)[-_.](darwin|macos|macosx|osx|mac)[-_.\d]', example: a-darwin.zip}
  - {is: [windows], pattern: '(?i)[-_.](windows|win)[-_.\d]', example: a-win64.zip}
  - {is: [linux], pattern: '(?i)[-_.]linux[-_.\d]', example: a-linux.tgz}
