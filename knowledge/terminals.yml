# What terminals show, whatever the program. The first of each list that fits counts.

# Copy, the drawn prompt, the matcher and verify all read these. `more` is the prompt of a command's later lines.
# Output and comments can start like a doubtful one, so that counts only where more speaks for it.
# One that needs its language counts only in text that is known to be for its program.
prompts:
  - program: powershell
    pattern: '^PS(?: ?[A-Za-z]:\\[^>]*| [~/][^>]*| )?>'
    example: ['PS C:\Users\me>', "PS>"]
    more: "^>> ?"
  - {program: cmd, pattern: '^[A-Za-z]:\\[^<>|"]*>', example: 'C:\Users\me>', more: '^More\? '}
  - program: shell
    pattern: '^\[?[\w.-]+@[\w.-]+(?:[: ][^$#%]*)?\]?[$%#](?= |$)'
    example: ["me@box:~/site$", "[me@box site]$", "me@Mac site %", "root@box:/#"]
    more: "^> "
  - program: shell
    pattern: '^(?:[\w.-]+:[~/]\S* ?\$|[\w.-]+:\S.*? [\w.-]+\$|[a-z]+-[\d.]+[$#])(?= |$)'
    example: ["box:~$", "Mac:site me$", "bash-5.2$"]
    more: "^> "
  - program: shell
    pattern: '^(?:[~/]\S* ?[$%❯]|~\S*#|(?:[\w.-]+|\[[^\]]+\] ?)?\$)(?= |$)'
    example: ["~/site$", "$"]
    more: "^> "
  - {program: shell, pattern: '^➜ +\S+(?: git:\S+)?(?: ✗)?(?= |$)', example: "➜  site git:(main) ✗", more: "^> ", doubtful: true}
  - program: shell
    pattern: '^(?:(?:[A-Za-z][\w.-]*)?%|[❯λ]|[~/]\S* ?#)(?= |$)'
    example: ["box%", "%", "❯", "/app #"]
    more: "^> "
    doubtful: true
  - program: irb
    pattern: '^(?:irb\S*[>*]|[\d.]+ :\d+ ?>|\[\d+\] pry\S+[>*]|\w+\(dev\)[:\d]*>)(?= |$)'
    example: ["irb(main):001>", "3.4.1 :001 >", "[1] pry(main)>"]
  - {program: python, pattern: '^(?:>>>|In \[\d+\]:)(?= |$)', example: [">>>", "In [1]:"], more: '^ *\.\.\.:?(?: |$)'}
  - {program: irb, pattern: "^>>(?= |$)", example: ">> 1 + 1", doubtful: true}
  - program: sql
    pattern: '^(?:(?:mysql|sqlite|SQL|MariaDB \[.*?\])>|\w+=[#>])(?= |$)'
    example: ["mysql>", "MariaDB [shop]>", "postgres=#"]
    more: '^(?: *(?:-|\.\.\.)>|\w+[-(][#>]) '
  - {program: repl, pattern: '^(?:iex(?:\(\d+\))?|julia|scala|ghci|jshell|redis|127\.0\.0\.1:\d+)>(?= |$)', example: "iex(1)>"}
  - {program: r, pattern: "^>(?= |$)", example: "> library(a)", more: '^\+ ', needs_language: true}
  # Windows guides shorten their prompt to this.
  - {program: cmd, pattern: "^>(?= |$)", example: "> dir", doubtful: true}
  # Root's.
  - {program: shell, pattern: "^#(?= |$)", example: "# apt update", more: "^> ", doubtful: true}

# These are masked in all that a learner sends, and in a baseline. The first group is what stands before the secret, and is kept.
secrets:
  # A private key, even one that is cut off.
  - pattern: '(-----BEGIN [A-Z ]*PRIVATE KEY-----)[\s\S]*?(?=-----END|(?![\s\S]))'
    example: "-----BEGIN PRIVATE KEY----- …"
  - pattern: '(://[^\s/:@]*:|://(?=[\w-]{20,}@))[^\s/]+(?=@)'
    example: https://name:password@example.org
  # GitHub, GitLab, npm, PyPI, Slack, Stripe, Hugging Face, Docker, Heroku, RubyGems, and the sk- of several others
  - pattern: '(\b)(?:gh[pousr]_|github_pat_|glpat-|npm_(?=[A-Za-z\d]{30})|pypi-(?=AgE)|xox[a-z]-|[sr]k_(?:live|test)_|hf_(?=[A-Za-z]{30})|dckr_pat_|HRKU-|rubygems_(?=[a-f\d]{40})|sk-)[\w-]{16,}'
    example: ghp_xxxxxxxxxxxxxxxx
  # AWS, Google, and a JSON web token
  - pattern: '(\b)(?:A[KS]IA[A-Z\d]{16}|AIza[\w-]{35}|eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*)'
    example: eyJxxxxxxxx.xxxxxxxx.xxxx
  - pattern: '(?i)(\bAuthorization: *(?:\w+ +)?|\bBearer +)[\w.~+/=-]{8,}'
    example: "Authorization: Bearer xxxxxxxx"
  - pattern: '(Secret Access Key \[[^\]\n]{0,30}\]: |\bcurl\b[^\n]{0,200}? (?:-u|--user) [^\s:]+:|\bmysql\w*\b[^\n]{0,200}? -p)\S+'
    example: ["AWS Secret Access Key [None]: xxxx", "curl -u name:password", "mysql -pPASSWORD"]
  - pattern: |-
      (?i)((?:passw(?:or)?d|passphrase|secret|token|(?:api|access|secret|private)[_-]?key)(?:_key_base)?["']?(?: ?= ?|: (?=\S+$|["'])| is (?=\S*\d))|--(?:password|token) )(?:"[^"\n]*"|'[^'\n]*'|[^\s”»」“]+)
    example: [API_KEY=xxxx, '"password": "xxxx"', --token xxxx, password is hunter2]

# Where a login shows. It is masked in the errors that a class's report keeps.
logins:
  - pattern: |-
      (?i)(?<=[\\/](?:Users|home)[\\/])(?:[^\\/\n:>"']{1,40}(?=[\\/>])|[^\s\\/:>"']+)
    example: [/home/me, 'C:\Users\My Name\site']
  - {pattern: '(?i)(?<![\w.-])(?!git@)[\w.-]+(?=@[a-z])', example: "me@box:~$"}
  - pattern: |-
      (?i)(?<=\b(?:user|role) ["'])[^"'\n]+|(?<=denied to )[\w-]+|^\S+(?= is not in the sudoers)
    example: ['role "me" does not exist', Permission to a/b.git denied to me, me is not in the sudoers file]

# What differs from one run to the next, and so is masked in a baseline, after dates and times.
# A version is kept, as a new one is what a weekly run is there to notice.
varying:
  - {mask: picture, pattern: '^(?:\+-+\[.*\]-+\+|\|[ .o+=*BOX@%&#/^SE]{17}\|)$', example: "+--[ED25519 256]--+"}
  - mask: key
    pattern: '\b(?:AAAA[\w+/=]{40,}|SHA256:[\w+/=]{43})(?: \S+@\S+)?'
    example: SHA256:xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx me@box
  - mask: temporary
    pattern: |-
      (?:/private)?(?:/tmp|/var/folders)/[^\s'";:)]+|[A-Z]:\\\S*\\Temp\\\S+
    example: /tmp/pytest-1/a
  - mask: time
    pattern: '\b(?:20\d{12}|1\d{9}(?:\d{3})?)(?!\d)|\b\d+ (?:second|minute|hour|day)s? ago\b|T\d\d_\d\d_\d\d\w*'
    example: [db/migrate/20250304091502_create_posts.rb, 2 seconds ago, T09_15_02_123Z]
  - {mask: duration, pattern: '(?<![\w.])(?:\d+[hm] ?)*\d+(?:\.\d+)? ?(?:[mµn]?s|m|sec(?:ond)?s?|min(?:ute)?s?)\b', example: [1m 2s, 950ms]}
  - {mask: size, pattern: '(?<![\w.])\d+(?:\.\d+)? ?(?:[kKMG]i?B?|B|bytes)(?:/s)?\b', example: [340 kB, 1.2MB/s]}
  - mask: id
    pattern: '(?i)\b0x[\da-f]{6,}\b|\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b|(?<![\w.-])(?:[\da-f]{7}|(?=\d*[a-f])[\da-f]{8,})(?!\w|\.\d)'
    example: ["[main 1a2b3c4]", at 0x7f3a9c1d20]
  - {mask: address, pattern: '\b(?:10|172|192)(?:\.\d{1,3}){3}\b', example: 192.168.1.20}
  - mask: number
    pattern: '(?i)(?<=\b(?:pid|process)[:= ]+|^\[\d+\] |\(node:)\d+|(?<=[\w\]>]:|\bport )[3-6]\d{4}\b|\d+(?= (?:packages?|vulnerabilit|is looking))'
    example: [pid 4121, "localhost:43881", added 57 packages]
