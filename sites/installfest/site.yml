title: Rails Installfest
description: Set up Git, Ruby, Rails, an editor and an SSH key on your own laptop.
numbering: dotted
strings:
  terminal_windows: >-
    On Windows, open the Start menu, type Ubuntu and press Enter. (You will install it in "Set Up Windows".)
    Paste with a right click.
needs: {disk: 10 GB, admin: true}
fields:
  name: {label: Your name, replaces: Your Name}
  email: {label: Your email, replaces: you@example.com, pattern: '\S+@\S+'}
