# What is said when no program's own row knows more.

rank: general

errors:
  - name: path not found
    missing: '*(/|\\)*'
    example:
      output: ".\\a.exe : The term '.\\a.exe' is not recognized as the name of a cmdlet"
      on: windows
    why: why_folder
    blanks: {command: pwd}
  - name: not found
    missing: {pattern: '[^/\\]+', example: git}
    example:
      - {output: "bash: git: orden no encontrada", on: linux}
      - output: "No se ha encontrado la orden «git», pero se puede instalar con:"
        on: linux
      - {output: "bash: git : commande introuvable", on: linux}
      - output: "La commande « git » n'a pas été trouvée, mais peut être installée avec :"
        on: linux
      - {output: "bash: git: Kommando nicht gefunden.", on: linux}
      - {output: "bash: git: comando não encontrado", on: linux}
      - {output: "bash: git: コマンドが見つかりません", on: linux}
      - {output: "bash: git: 未找到命令", on: linux}
      - {output: "bash: git：指令找不到", on: linux}
      - output: "git : El término 'git' no se reconoce como nombre de un cmdlet"
        on: windows
      - output: "git : Le terme «git» n'est pas reconnu comme nom d'applet de commande"
        on: windows
      - output: 'git : Die Benennung "git" wurde nicht als Name eines Cmdlet'
        on: windows
      - output: "git : O termo 'git' não é reconhecido como nome de cmdlet"
        on: windows
      - {output: "git : 用語 'git' は、コマンドレット、関数", on: windows}
      - {output: "git : 无法将“git”项识别为 cmdlet", on: windows}
      - {output: "git : 無法辨識 'git' 詞彙是否為 Cmdlet", on: windows}
    why: why_not_found
  - name: access denied
    sign: ["(?i){{denied_on_windows}}", requires elevation]
    example: {output: Zugriff verweigert, on: windows}
    why: why_permission_windows
  - name: permission denied on Windows
    sign: "(?i)^{{file_handler}}[:：].*{{denied}}"
    systems: [windows]
    example:
      output: "mkdir: cannot create directory 'a': Permission denied"
      on: windows
    why: why_permission_windows
  - name: permission denied
    sign: "(?i)^{{file_handler}}[:：].*{{denied}}"
    example:
      - output: "mkdir: no se puede crear el directorio «/a»: Permiso denegado"
        on: linux
      - output: "mkdir: impossible de créer le répertoire « /a »: Permission non accordée"
        on: linux
      - output: "mkdir: das Verzeichnis »/a“ kann nicht angelegt werden: Keine Berechtigung"
        on: linux
      - output: "mkdir: não foi possível criar o diretório “/a”: Permissão negada"
        on: linux
      - {output: "mkdir: ディレクトリ `/a' を作成できません: 許可がありません", on: linux}
      - {output: 'mkdir: 无法创建目录 "/a": 权限不够', on: linux}
      - {output: "mkdir: 無法建立目錄「/a」: 拒絕不符權限的操作", on: linux}
    why: why_permission
  - name: no such path in cmd
    sign: system cannot find the (?:path|file) specified
    example: {output: The system cannot find the path specified., on: windows}
    why: why_folder
    blanks: {command: cd}
  - name: no such file, from anywhere
    sign:
      - '(?i)^{{file_handler}}: (?:.*[\s''‘])?(?:~|/)[^\s:''’]*[''’]?: {{no_file}}'
      - "^{{file_handler}}:.*{{no_file}}: (?:~|/)"
    example:
      output: "cat: /home/al/.ssh/id_rsa.pub: No such file or directory"
      on: linux
    cause: That file or folder does not exist.
    fix: Check its name for a slip. If it is as the guide has it, go back to the earlier step that creates it.
  - name: no such file
    sign:
      - '(?i)^{{file_handler}}[:：](?!.*bad interpreter)(?!.*[\s''‘][~/]).*{{no_file}}'
      - Cannot find path
      - "^FileNotFoundError: .*: '[\\w./-]+\\.\\w+'$"
    example: "bash: line 1: cd: nowhere: No such file or directory"
    why: why_folder
    blanks: {command: pwd}
  - name: not found in an environment
    missing: {pattern: '[^/\\]+', example: black}
    sign: '^\((?!base\))[\w.-]+\) ?\S*(?:@|:\\|PS |\$|%)'
    example: {output: "(.venv) al@box:~/shop$ black .\nbash: black: command not found"}
    cause: "`{name}` is not installed in the virtual environment that this terminal is in."
    fix: Repeat the step that installs it, in this same terminal. If you open a new terminal, activate the environment there first.
  - name: usage text
    # Only near the start of the output, which is also tried as one line. An installer may end with a note on usage.
    sign: '(?i)^(?!.*\n)(?:.{0,300} )?usage: '
    after: {runs: <word> <word>, without: [-h, -help, --help, help, -?, /?, --usage]}
    example:
      - {output: "usage: wibble [-a] FILE", after: wibble --all}
    cause: The program did not understand the command, and printed its instructions in place of doing anything.
    fix: Check each space and dash against the guide, or use the Copy button. If it is the same, your version may be too old for it.

error_lines:
  - pattern:
      - '^(?:[\w./-]+: )?(?:[Ff]atal|FATAL|[Ee]rror|ERROR|panic|E)(?:: |\[)'
      - '^(?:[\w./-]+: )?ERROR \d'
    example:
      - "fatal: something new"
      - "error[E0425]: cannot find value"
      - "ERROR 1064 (42000): syntax"
  - pattern: '^(?:[\w./-]+: )?[\w.:]*[a-z](?:Error|Exception):'
    example: "ZeroDivisionError: division by zero"
  - pattern: '(?i)(?:: |\] |- )(?:{{denied}}|{{no_file}})|\bE(?:ACCES|NOENT|PERM)\b'
    example: "wibble: /opt/a: Permission denied"
  - pattern: ['^\[(?:ERROR|FATAL)\] \S', '^(?:FAILURE: |BUILD FAILED|Failed during: )', '^\+ CategoryInfo ']
    example: ["FAILURE: Build failed with an exception.", "+ CategoryInfo : InvalidArgument"]
  - pattern: '(?i)^(?:[\w.-]+: )?(?:(?:illegal|invalid|unknown|unrecognized|no such) (?:option|command|flag|argument)|.{1,60} is not a \w+ command)'
    example: ["ls: illegal option -- z", "docker: 'compose' is not a docker command."]
  - pattern: '\bfailed with (?:error|exit) (?:code|status) [1-9]'
    example: Command "make" failed with exit code 2

crashes:
  - pattern: ["[Ss]egmentation fault", '\(core dumped\)', '\[BUG\]']
    example: Segmentation fault (core dumped)
  - pattern: '(?i)^(?:zsh: )?(?:killed|bus error|illegal (?:hardware )?instruction|abort(?:ed| trap)?)(?:$|: \d| {2})'
    example: "Killed: 9"
  - pattern: ['^dyld(?:\[\d+\])?: ', error while loading shared libraries]
    example: "dyld[41]: Library not loaded: libssl.3.dylib"

noise:
  - pattern: '(?i)^(?:hint|note|notice|info|tip|warn(?:ing)?|deprecat\w+|\w+Warning)\s?:'
    example: "hint: Using 'master' as the name for the initial branch."
  - pattern: '(?i)^(?:\[(?:notice|warn(?:ing)?)\]|Last login:|A new (?:release|version) of|To (?:update|upgrade)[,:])'
    example: "[notice] A new release of pip is available"
  - pattern: "^(?:Downloading|Downloaded|Fetching) "
    example: Fetching rake 13.2.1
  - {pattern: "^-{3,}(?: -+)*$", example: ------- -------}
  - pattern: ["[━█▏▕░]{3}", '[#=]{5}.*\d%', '\d%.*[#=]{5}']
    example: "########## 100.0%"

# Short of an error, but not what a success says. These ignore case.
trouble:
  - {pattern: '^\^C|\[[Yy]/[Nn]\]\W*$', example: ["^C", "Continue? [Y/n]"]}
  - pattern: '^(?:\S+: )?(?:failed|could ?n[o'']t|unable to|cannot|abort|cancel|interrupted|Err:\d)'
    example: "npm: cannot write the log"
  - {pattern: ["^W: ", '^\W*[✗✖✘X] ', ^Errors were], example: "W: Some index files failed to download."}
  - {pattern: ['\bwith error', '\bfailed(?![\w-])', not yet reflected], example: Finished with errors}

# What servers say once they are ready. These ignore case.
listening:
  - pattern: '\b(?:listening|running|serving(?: HTTP)?|available|server(?: address| is)?|started|local(?: URL)?)\b(?: at| on)?:? +\W*(?:https?://|tcp://|port \d|[\d.:]+ port \d|[\d.]+:\d)'
    example: ["listening on http://127.0.0.1:3000", "local: http://localhost:5173/"]
  - pattern: [ready to accept connections, Waiting for connections]
    example: database system is ready to accept connections
  - {pattern: 'Jupyter (?:Server|Notebook) \S+ is running at', example: "Jupyter Server 2.14.2 is running at:"}
  - pattern: 'Development Server \(http\S+\) started'
    example: PHP 8.3 Development Server (http://localhost:8000) started
  - {pattern: "^Quit the server with ", example: Quit the server with CONTROL-C.}

# What a command says when it is run again after it worked. These ignore case.
repeated:
  - pattern: ['already (?:exists|installed)', "File exists", nothing to commit]
    example: ["error: remote origin already exists.", "nothing to commit, working tree clean"]
