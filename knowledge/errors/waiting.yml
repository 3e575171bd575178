# A terminal that has not failed, but waits for the reader. Each sign is held against the last line of a paste.

errors:
  - name: in a pager
    kind: waiting
    sign: ['^(?::|.*\(END\)|-+ ?More ?-+.*|lines \d+-\d+(?:/\d+)?(?: \d+%)?)$', press h for help or q to quit]
    example: ["user.name=Ada\n(END)", "commit 1a2b3c4\n:", "Manual page ls(1) line 1 (press h for help or q to quit)"]
    cause: "Nothing is wrong: the answer is in a viewer, which shows one screen at a time."
    fix: Press `q` to leave it. The space bar shows the next screen.
  - name: asks for a password
    kind: waiting
    sign:
      - '(?i)^(?:\[sudo[^\]]*\] )?(?:password|contraseña|mot de passe|passwort|senha)(?: (?:for|para|de|für) [\w.-]+)? ?:\W*$'
    example: ["[sudo] password for al:", "Password:", "Sorry, try again.\n[sudo: authenticate] Password:"]
    cause: The terminal is waiting for your password. Nothing shows while you type it.
    fix: Type it all the same, and press Enter. It is the one that you log in to this laptop with, or in WSL the one that you chose for Linux.
  - name: asks for a new password
    kind: waiting
    sign: '(?i)^(?:(?:enter|retype) )?new (?:UNIX )?password:$'
    example: ["New password:", "Retype new UNIX password:"]
    cause: The terminal is waiting for you to choose a password. Nothing shows while you type it.
    fix: Type one that you will remember, and press Enter. It asks twice.
  - name: asks yes or no
    kind: waiting
    sign: '(?i)(?:[\[(]\[?(?:y|yes)\]?[/|]\[?(?:n|no)\]?[\])]|\(y\)|\[Y\] Yes .*)[ ?:]*$'
    example: ["Do you want to continue? [Y/n]", "Proceed ([y]/n)?", "Ok to proceed? (y)"]
    cause: The command has not finished. It is waiting for your answer to its last line.
    fix: Read the question. To agree, type `y`, or `yes` if it asks for the whole word, and press Enter.
  - name: asks for Enter
    kind: waiting
    sign: (?i)\bpress (?:RETURN/ENTER|RETURN|ENTER|any key) to continue
    example: "Press RETURN/ENTER to continue or any other key to abort:"
    cause: The command has not finished. It is waiting for you.
    fix: Read what it has printed, and press Enter to go on.
  - name: waits for the rest of a command
    kind: waiting
    sign: '^>>?$'
    only_if: unfinished
    example:
      - {output: "al@box:~$ git commit -m \"First\n>"}
      - {output: "PS C:\\a> git commit -m 'First\n>>", on: windows}
    cause: A quotation mark or a bracket was opened and never closed, so the terminal is waiting for the rest.
    fix: Press Ctrl+C to start again, and use the Copy button so that nothing is left out.
