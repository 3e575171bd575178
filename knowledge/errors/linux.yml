# Linux's own errors.

errors:
  - name: clock is wrong
    sign: [is not valid yet, certificate is not yet valid]
    example:
      output: "E: Release file for http://example.org/InRelease is not valid yet (invalid for another 4h)."
      on: wsl
    cause: Your laptop's clock is behind.
    fix: Set the date and time. In WSL, run `wsl --shutdown` in PowerShell and open Linux again.
  - name: another Linux
    missing: [apt, apt-get, dnf, yum, pacman, zypper, apk]
    systems: [linux]
    example: {output: "sudo: apt: command not found", on: linux}
    cause: "`{name}` belongs to another kind of Linux than yours."
    fix: See which yours is, and follow the instructions for it. Ubuntu and Debian use `apt`, Fedora `dnf`, and Arch `pacman`.
    run: cat /etc/os-release
  - name: no systemd
    sign: System has not been booted with systemd
    example:
      output: System has not been booted with systemd as init system (PID 1). Can't operate.
      on: wsl
    cause: This Linux was started without systemd, as older WSL is, so `systemctl` does not work.
    fix: Use `sudo service NAME start`, with the service's name.
  - name: too many watched files
    sign: [System limit for number of file watchers reached, inotify watch limit reached]
    example:
      output: "Error: ENOSPC: System limit for number of file watchers reached, watch '/a'"
      on: linux
    cause: Linux limits how many files can be watched for changes.
    fix: Raise the limit until the next restart, and try again.
    run: sudo sysctl fs.inotify.max_user_watches=524288
