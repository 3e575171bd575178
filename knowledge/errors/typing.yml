# Slips of typing and pasting. They explain whatever follows from them.

rank: typing

errors:
  - name: prompt typed
    missing: [$, "%", ">", ❯, "PS[>]"]
    example:
      output: "'$' is not recognized as an internal or external command,"
      on: windows
    why: why_prompt
  - name: zsh prompt typed
    sign: ["fg: %: no such job", "fg: no current job"]
    example: {output: "fg: no current job", on: mac}
    why: why_prompt
    blanks: {name: "%"}
  - name: inside irb
    sign: ['^\(irb\):\d+', '^irb\S*[>*] ']
    example:
      output: "(irb):1:in `<main>': undefined local variable or method `ls'"
      on: mac
    why: why_repl
    blanks: {name: irb, command: exit}
  - name: inside Python
    sign: ['File "<(?:stdin|python-input-\d+)>"', "^>>> "]
    only_if: shell-command
    example:
      output: |-
        >>> git status
          File "<stdin>", line 1
      after: git status
    why: why_repl
    blanks: {name: Python, command: exit()}
  - name: inside Node
    sign:
      - 'npm should be run outside of the Node\.js REPL'
      - ^Uncaught (?:Syntax|Reference)Error
    example:
      output: npm should be run outside of the Node.js REPL, in your normal shell.
      on: mac
    why: why_repl
    blanks: {name: Node.js, command: .exit}
  - name: placeholder at the end
    sign:
      - '(?i)unexpected token .newline(?![\s\S]*<(?:!DOCTYPE|html))'
      - 'parse error near .\\n'
      - The '<' operator is reserved
    example: "bash: -c: line 1: syntax error near unexpected token `newline'"
    cause: The words between `<` and `>` are a placeholder, and were typed as they stand.
    fix: Replace them with your own value, leave out the `<` and `>`, and run the command again.
  - name: placeholder read as a file
    sign: ['(?i)^\S*sh\S*:.*(?:{{no_file}}|parse error)', syntax of the command is incorrect]
    only_if: placeholder
    example:
      output: "bash: line 1: name: No such file or directory"
      after: echo <name> a
    cause: The words between `<` and `>` are a placeholder, and were typed as they stand.
    fix: Replace them with your own value, leave out the `<` and `>`, and run the command again.
  - name: pasted with a control code
    sign: '\[200~'
    example: {output: "^[[200~git: command not found", on: linux}
    cause: Pressing Ctrl+V put stray characters in front of the command.
    fix: Press Ctrl+C, then paste with Ctrl+Shift+V or a right click.
  - name: open quote
    sign:
      - ^(?:d?quote|bquote)>
      - unexpected EOF while looking for matching
      - unmatched ["']$
      - string is missing the terminator
    example: "bash: -c: line 1: unexpected EOF while looking for matching `\"'"
    cause: A quotation mark was opened and never closed.
    fix: Press Ctrl+C to start again, and use the Copy button so that nothing is left out.
  - name: history in quotes
    sign: event not found
    example: {output: 'bash: !": event not found', on: linux}
    cause: Inside double quotes, the shell reads `!` as an earlier command.
    fix: Put single quotes around that text, in place of the double ones.
  - name: pattern with no match
    sign: "no matches found: "
    example: "zsh:1: no matches found: a[dev]"
    cause: zsh took `[`, `?` or `*` in the command for a pattern of file names.
    fix: Put single quotes around the word that it names, and run the command again.
  - name: space in a folder's name
    sign:
      - 'cd:(?:\d+:)? (?:too many arguments|string not in pwd)'
      - "Set-Location ?: A positional parameter"
    example: "zsh:cd:1: string not in pwd: My"
    cause: The folder's name has a space in it, so the shell saw two names.
    fix: Put quotes around the name, as in `cd "My Folder"`.
