title: PowerShell
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/pwsh.md
devcontainer: ghcr.io/devcontainers/features/powershell:2
other_programs: [powershell]
names: [powershell (7|core)]
packages: [powershell, microsoft.powershell]

questions:
  - runs:
      pattern: 'Get-Command (?<tool>[A-Za-z][\w+-]*(?:\.\d+)*(?:\.exe)?)'
      example: Get-Command git
    asks: place

commands:
  prints_nothing: [Set-Location, Unblock-File]
  downloads: [irm, iwr, Invoke-WebRequest, Invoke-RestMethod]
  saves_download: ["(irm|iwr|Invoke-WebRequest|Invoke-RestMethod) *-(o|O)<letters>[File]"]
  runs_script: [iex, Invoke-Expression, powershell, pwsh]
  restarts: [Restart-Computer]
  lists_files:
    - {runs: [gci, Get-ChildItem], without: ['\|*']}
  names_account: ['echo ["]$env:(USERNAME|UserName|username)["]<end>']
  gives_answer: [Get-Location]

error_lines:
  - pattern: FullyQualifiedErrorId
    example: "+ FullyQualifiedErrorId : PathNotFound"

noise:
  - {pattern: ^Path$, example: Path}
