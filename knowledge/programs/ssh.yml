title: SSH
docs: https://manpages.debian.org/bookworm/openssh-client/ssh.1.en.html
devcontainer: true
other_programs: [scp, sftp, ssh-add, ssh-agent, ssh-copy-id, ssh-keygen]
names: [openssh]
packages: ["openssh[-client[s]]"]
roles: [common]
row_titles:
  Your SSH key: ["(cat|ls|type|test|Get-Content|Get-Item|Test-Path) *.ssh*id_*", "ssh-keygen -l*", "ssh-add -(l|L)"]
version: {ask: -V}

commands:
  logs_in:
    - pattern: 'ssh(?! .*-T\b)(?: -\w(?: \S+)?)* [^\s-]\S*$'
      example: ssh -p 2222 al@example.org
  needs_account: [ssh *git@<word>]
  uses_real_home:
    - ssh
    - ssh-add
    - ssh-copy-id
    - scp
    - sftp
    - {runs: ssh-keygen, without: [-<letters>f*]}

success:
  - runs: {runs: ssh-keygen, without: [(-l|-y|-R|-F|-p)<letters>]}
    worked: "^Your public key has been saved in "
    examples:
      - typed: ssh-keygen -t ed25519
        prints: Your public key has been saved in /home/al/.ssh/id_ed25519.pub
        is: worked
  - runs: {runs: ssh-add, without: [-l, -L, -d, -D]}
    worked: "^Identity added: "
    examples:
      - typed: ssh-add
        prints: "Identity added: /home/al/.ssh/id_ed25519 (al@box)"
        is: worked
  - runs: ssh-agent
    worked: '^Agent pid \d+'
    examples:
      - typed: eval "$(ssh-agent -s)"
        prints: Agent pid 812
        is: worked
  - runs: ssh *git@<word>
    worked:
      - ^Hi [\w-]+! You've successfully authenticated
      - ^Welcome to GitLab, @
      - ^authenticated via ssh key
    examples:
      - typed: ssh -T git@gitlab.com
        prints: Welcome to GitLab, @al!
        is: worked

speaks:
  pattern: '\bssh|publickey|[Hh]ost key|PRIVATE KEY|REMOTE HOST|authenticity of host'
  example: Permission denied (publickey).

errors:
  - name: key is too open
    sign: [UNPROTECTED PRIVATE KEY FILE, 'Permissions \d+ for .{1,200} are too open']
    not_on: windows
    example: "@         WARNING: UNPROTECTED PRIVATE KEY FILE!          @"
    cause: Other accounts can read your private key, so SSH will not use it.
    fix: Run `chmod 600`, with a space and the key's path after it.
  - name: key refused
    sign: 'Permission denied \(publickey'
    example:
      output: "git@gitlab.com: Permission denied (publickey,keyboard-interactive)."
      on: windows
    cause: The server does not know your SSH key.
    fix: Add the text of your `.pub` file to your account's SSH keys on that site. If this command lists no such file, make a key with `ssh-keygen` first.
    run: ls ~/.ssh
  - name: host key changed
    sign: REMOTE HOST IDENTIFICATION HAS CHANGED
    example:
      output: |-
        @ WARNING: REMOTE HOST IDENTIFICATION HAS CHANGED! @
        Host key verification failed.
      on: mac
    cause: The server's key is not the one that your laptop remembers.
    fix: Compare the fingerprint with the one that the site publishes. Only if they agree, forget the old key with `ssh-keygen -R` and the host's name.
  - name: host not accepted
    sign: Host key verification failed
    example: {output: Host key verification failed., on: mac}
    cause: SSH asked whether to trust this server, and did not get a yes.
    fix: Run the command again, check the fingerprint, and type the whole word `yes`.
  - name: ssh is blocked
    sign: 'connect to host (?:github|gitlab|bitbucket)\.\w+ port 22'
    example:
      output: "ssh: connect to host github.com port 22: Operation timed out"
      on: mac
    cause: This network seems to block SSH, on port 22.
    fix: Use the repository's HTTPS address, or another network such as your phone's hotspot.
  - name: no agent
    sign: Could not open a connection to your authentication agent
    example: Could not open a connection to your authentication agent.
    cause: No SSH agent is running for this terminal.
    fix: Start one, then run `ssh-add` again.
    run: eval "$(ssh-agent -s)"
  - name: no agent on Windows
    sign: ["Error connecting to agent: No such file", unable to start ssh-agent service]
    systems: [windows]
    example:
      output: "Error connecting to agent: No such file or directory"
      on: windows
    cause: The SSH agent of Windows is switched off.
    fix: Run this in a PowerShell that you opened with “Run as administrator”.
    run: Set-Service ssh-agent -StartupType Manual; Start-Service ssh-agent
  - name: private key shown
    sign: BEGIN (?:OPENSSH|RSA|EC) PRIVATE KEY
    example: -----BEGIN OPENSSH PRIVATE KEY-----
    cause: That is your private key, which nobody else should ever see.
    fix: Do not send it anywhere. The file to share has the same name, with `.pub` at its end.
  - name: new host
    sign: authenticity of host .{1,200} can't be established
    kind: notice
    example:
      output: The authenticity of host 'github.com (140.82.112.3)' can't be established.
      on: mac
    cause: "This is no error: SSH has not met this server before."
    fix: Compare the fingerprint with the one that the site publishes, then type `yes` and press Enter.
  - name: key is too open on Windows
    sign: [UNPROTECTED PRIVATE KEY FILE, "Permissions .{1,200} are too open"]
    systems: [windows]
    example:
      output: |-
        WARNING: UNPROTECTED PRIVATE KEY FILE!
        Permissions for 'D:\\key' are too open.
      on: windows
    cause: Other accounts can read your private key, so SSH will not use it.
    fix: Keep the key in the `.ssh` folder in your own home folder. If it is there, remove other accounts in its Properties, under Security.
  - name: asks for a new passphrase
    kind: waiting
    sign: ['^Enter passphrase .*empty for no passphrase\):$', '^Enter same passphrase again:$']
    example: "Enter passphrase (empty for no passphrase):"
    cause: "`ssh-keygen` is waiting for a passphrase, which is a password for your key. Nothing shows while you type it."
    fix: Type one and press Enter, or press only Enter for none. It asks twice.
  - name: asks for the passphrase
    kind: waiting
    sign: '^Enter passphrase for (?!.*empty for no).*:$'
    example: "Enter passphrase for key '/home/al/.ssh/id_ed25519':"
    cause: SSH is waiting for the passphrase that you chose for your key. Nothing shows while you type it.
    fix: Type it all the same, and press Enter.
  - name: asks where to save the key
    kind: waiting
    sign: '^Enter (?:a )?file in which to save the key .*:$'
    example: "Enter file in which to save the key (/home/al/.ssh/id_ed25519):"
    cause: "`ssh-keygen` is waiting for a name for your key."
    fix: Press Enter, with nothing typed, to take the usual one.
  - name: asks to replace a key
    kind: waiting
    sign: '^Overwrite \(y/n\)\?$'
    rank: cause
    example: "/home/al/.ssh/id_ed25519 already exists.\nOverwrite (y/n)?"
    cause: You have a key already. Replacing it would lock you out of whatever knows the old one.
    fix: Type `n` and press Enter, and use the key that you have.
  - name: Apple's option elsewhere
    sign: "Bad configuration option: usekeychain"
    example: "/home/al/.ssh/config: line 3: Bad configuration option: usekeychain"
    cause: Only Apple's own SSH knows `UseKeychain`.
    fix: Delete that line from `~/.ssh/config`, and try again.

noise:
  - pattern:
      - "^The authenticity of host "
      - '^\w+ key fingerprint is '
      - "^This (?:host )?key is (?:not )?known by "
      - ^Are you sure you want to continue connecting
      - "^Enter passphrase for key "
    example: This key is not known by any other names.
  - pattern: ['^\+-+(?:\[[\w ]+\])?-+\+$', '^\|[ .o+=*BOX@%&#/^SE]{1,17}\|$']
    example: ["+--[ED25519 256]--+", "| .o+ S |"]
