title: Windows Subsystem for Linux
docs: https://github.com/MicrosoftDocs/WSL/blob/HEAD/WSL/basic-commands.md
names: ["wsl[ ]2", "windows subsystem for linux[[ ]2]"]
installed_by: ["wsl[.exe] --install"]
systems: [windows]
roles: [virtual_machine]
check:
  # `wsl --list` would offer to install it. With no Linux, each line of this ends in a number.
  - command: wsl --status
    read: {pattern: '^[^:：\n]{3,60}[:：] *[A-Za-z]', example: ["Default Distribution: Ubuntu", "既定のディストリビューション: Ubuntu"]}
environment: {WSL_UTF8: "1"}

commands:
  fetches_packages: [wsl --install]

success:
  - runs: wsl --install
    worked:
      - ^The requested operation is successful
      - ^Distribution successfully installed
      - '^\S+ has been installed\.'
    examples:
      - typed: wsl --install
        prints: The requested operation is successful. Changes will not be effective until the system is rebooted.
        is: worked

errors:
  - name: wsl inside Linux
    missing: wsl
    shell: posix
    example:
      output: "Command 'wsl' not found, but can be installed with:"
      on: wsl
    cause: "`wsl` is a Windows command, and this terminal is not Windows' own."
    fix: Type it in PowerShell. On a Mac or on Linux, you do not need it.
  - name: no virtualisation
    sign:
      - (?i)0x80370102
      - HCS_E_HYPERV_NOT_INSTALLED
      - enable the .?Virtual Machine Platform
      - virtualization (?:is enabled in the BIOS|support not detected)
    example:
      output: "WslRegisterDistribution failed with error: 0x80370102"
      on: windows
    cause: Virtualization is switched off, and WSL and Docker need it.
    fix: Tick Virtual Machine Platform in “Turn Windows features on or off”, and restart. If it still fails, ask a helper to enable virtualization in the BIOS.
  - name: WSL is off
    sign:
      - (?i)0x8007019e
      - WSL_E_WSL_OPTIONAL_COMPONENT_REQUIRED
      - Subsystem for Linux (?:optional component is not enabled|is not installed|has not been enabled)
    example:
      output: "WslRegisterDistribution failed with error: 0x8007019e"
      on: windows
    cause: WSL is not switched on, or Windows has not been restarted since it was.
    fix: Run this in a PowerShell that you opened with “Run as administrator”, then restart the laptop.
    run: wsl --install
  - name: WSL is old
    sign:
      - (?i)0x800701bc
      - "Error: 0x1bc"
      - requires an update to its kernel
      - Subsystem for Linux must be updated
    example:
      output: "WslRegisterDistribution failed with error: 0x800701bc"
      on: windows
    cause: WSL needs an update.
    fix: Run this in PowerShell, then try again.
    run: wsl --update
  - name: WSL has no Linux
    sign: has no installed distributions
    example:
      output: Windows Subsystem for Linux has no installed distributions.
      on: windows
    cause: WSL is there, but has no Linux in it yet.
    fix: Install the one that the guide names. This installs Ubuntu.
    run: wsl --install -d Ubuntu
  - name: wsl prints its help
    sign: '(?i)^Usage: wsl'
    after: wsl[.exe] --install
    example: {output: "Usage: wsl.exe [Argument] [Options...] [CommandLine]", on: windows, after: wsl --install}
    cause: WSL printed its help and installed nothing. It does that when a part of it is there already.
    fix: Name the distribution, as this command does for Ubuntu. If it prints its help again, update Windows first.
    run: wsl --install -d Ubuntu
  - name: asks for a Linux name
    kind: waiting
    sign: '^(?:Enter new UNIX username|Create a default Unix user account):'
    example: {output: "Enter new UNIX username:", on: windows}
    cause: Linux is installed, and is waiting for a name for your account in it.
    fix: Type one in small letters with no spaces, and press Enter.

error_lines:
  - pattern: "^Error code: "
    example: "Error code: Wsl/Service/E_UNEXPECTED"
