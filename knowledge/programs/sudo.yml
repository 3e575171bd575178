title: sudo
docs: https://manpages.debian.org/bookworm/sudo/sudo.8.en.html
tool: false

commands:
  opens_editor: [sudoedit]
  switches_user:
    - {runs: su, without: [-c]}
    - sudo [-[i]u <word> ](-i|-s|-iu <word>)<end>
    - newgrp

errors:
  - name: wrong password
    # A try that was followed by a better one is no failure.
    sign: ['Sorry, try again\.(?:\n.*(?:[:$%#]|\^C|again\.)){0,6}\s*(?![\s\S])', incorrect password attempts?]
    example: ["Sorry, try again.", "sudo: 3 incorrect password attempts"]
    cause: "`sudo` did not accept the password."
    fix: Type the one that you log in with, or in WSL the one that you chose for Linux. Nothing shows while you type.
  - name: no administrator
    sign:
      - is not in the sudoers file
      - may not run sudo
      - Need sudo access on macOS
      - needs to be an Administrator
    example: {output: al is not in the sudoers file., on: linux}
    fallback: true
    cause: Your account is not an administrator of this laptop.
    fix: Log in with an account that is. If the laptop belongs to a school or an employer, tell a helper now.
