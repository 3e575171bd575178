# The errors of Windows, PowerShell and cmd.

errors:
  - name: scripts are disabled
    sign: [running scripts is disabled, PSSecurityException, about_Execution_Policies, requires an execution policy]
    example:
      output: |-
        npm : File C:\Program Files\nodejs\npm.ps1 cannot be loaded because running scripts
        is disabled on this system.
      on: windows
    cause: PowerShell does not let you run scripts yet.
    fix: Allow them for your own account with `Set-ExecutionPolicy`, then try again.
    run: Set-ExecutionPolicy -Scope CurrentUser RemoteSigned
  - name: script is not signed
    sign: is not digitally signed
    example:
      output: |-
        File C:\a.ps1 cannot be loaded. The file C:\a.ps1 is not digitally signed. For more information, see about_Execution_Policies
        + CategoryInfo : SecurityError: (:) [], PSSecurityException
      on: windows
    cause: PowerShell blocks this script, probably because it was downloaded.
    fix: "If you trust it, run `Unblock-File` with its path, and try again. If that does not help, your laptop allows only signed scripts: ask a helper."
  - name: sudo in Windows
    sign: Sudo is disabled on this machine
    example:
      output: Sudo is disabled on this machine. To enable it, go to the Developer Settings page
      on: windows
    cause: "`sudo` here is for Linux, and this terminal is Windows' own."
    fix: If the guide uses WSL, open Ubuntu and type it there. Otherwise look for this step's Windows instructions.
  - name: source in PowerShell
    missing: source
    shell: windows
    example: "source: The term 'source' is not recognized as a name of a cmdlet, function, script file, or executable program."
    cause: "`source` is for bash and zsh, and this terminal is PowerShell or cmd."
    fix: Look for this step's Windows instructions. A Python environment starts with `.venv\Scripts\activate`, with its own folder's name. If the guide uses Git Bash or WSL, type it there.
  - name: export in PowerShell
    missing: [export, <word>=*]
    shell: windows
    example: "export: The term 'export' is not recognized as a name of a cmdlet, function, script file, or executable program."
    cause: That is how bash sets a variable, and this terminal is PowerShell or cmd.
    fix: In PowerShell, write `$env:NAME = "value"` on a line of its own. If the guide uses Git Bash or WSL, type it there.
  - name: Linux command in PowerShell
    missing:
      - sudo
      - apt
      - apt-get
      - touch
      - chmod
      - chown
      - grep
      - which
      - nano
      - vi[m]
      - ls
      - cat
      - pwd
      - sh
      - bash
      - sed
      - awk
      - head
      - tail
      - ln
      - unzip
      - uname
      - eval
    shell: windows
    example:
      output: "touch : The term 'touch' is not recognized as the name of a cmdlet"
      on: windows
    cause: "`{name}` is for macOS and Linux, and this terminal is PowerShell or cmd."
    fix: Look for this step's Windows instructions. If the guide uses Git Bash or WSL, open that and type it there.
  - name: Linux options in PowerShell
    sign: "(?:Remove-Item|Get-ChildItem|Invoke-WebRequest) ?: (?:A parameter cannot be found|Cannot bind parameter|Missing an argument)"
    example:
      output: "Remove-Item : A parameter cannot be found that matches parameter name 'rf'."
      on: windows
    cause: In PowerShell, `rm`, `ls` and `curl` are other programs, which take other options.
    fix: Write `curl.exe` for `curl`. For the others, follow the Windows instructions, or use Git Bash or WSL.
  - name: "&& in old PowerShell"
    sign: token '(?:&&|\|\|)' is not a valid statement separator
    example:
      output: The token '&&' is not a valid statement separator in this version.
      on: windows
    cause: This version of PowerShell does not know `&&`.
    fix: Run the commands on each side of it one at a time.
  - name: PowerShell command elsewhere
    missing: [irm, iwr, iex, (Get|Set|New|Invoke|Install|Enable)-<word>, $env:*, :<word>]
    example:
      output: "'irm' is not recognized as an internal or external command,"
      on: windows
    cause: That is a PowerShell command, and this terminal is not PowerShell.
    fix: On Windows, open PowerShell from the Start menu and type it there. Otherwise, look for your own system's instructions.
  - name: program in this folder
    sign: was not found, but does exist in the current location
    example:
      output: |-
        a : The term 'a' is not recognized as the name of a cmdlet
        Suggestion [3,General]: The command a was not found, but does exist in the current location.
      on: windows
    cause: PowerShell does not run programs from the current folder by their name alone.
    fix: 'Type `.\` in front of its name.'
  - name: needs an administrator
    sign:
      - not running from an elevated command shell
      - Elevated permissions are required
      - requires elevation
    example: {output: The requested operation requires elevation., on: windows}
    fallback: true
    cause: This needs a terminal with an administrator's rights.
    fix: Find PowerShell in the Start menu, right-click it, choose “Run as administrator”, and type the command there.
  - name: path too long
    sign: Filename too long
    systems: [windows]
    example:
      output: "error: unable to create file a/b: Filename too long"
      on: windows
    cause: Windows limits how long a file's path may be.
    fix: Let Git use long paths, and try again.
    run: git config --global core.longpaths true
  - name: file in use
    sign: [being used by another process, "EBUSY: resource busy or locked"]
    example:
      output: The process cannot access the file because it is being used by another process.
      on: windows
    cause: Another program has that file open.
    fix: Stop any server that you started, close your editor, pause OneDrive, and try again.
  - name: folder is in OneDrive
    sign:
      - '(?i)^(?!.*OneDrive).*[/\\ ](?<folder>Desktop|Documents)[/\\]?(?:: {{no_file}}|'' because it does not)'
    systems: [windows]
    example:
      - {output: "bash: cd: /c/Users/al/Desktop: No such file or directory", on: windows}
      - {output: "cd : Cannot find path 'C:\\Users\\al\\Documents' because it does not exist.", on: windows}
    cause: There is no `{folder}` folder there. Windows often keeps it inside OneDrive.
    fix: Go there with this command. If a school or an employer added its name to that folder, `ls ~` shows it.
    run: cd ~/OneDrive/{folder}
  - name: Windows' folders in WSL
    kind: notice
    sign: ^/mnt/[a-z]/
    after: pwd
    example: {output: /mnt/c/Users/al, on: wsl, after: pwd}
    cause: This is one of Windows' folders, seen from Linux, and not your Linux home.
    fix: Unless the guide wants you there, go to your Linux home, where tools are much faster.
    run: cd ~
  - name: policy for the whole laptop
    sign: Access to the registry key .HKEY_LOCAL_MACHINE\S*PowerShell
    example:
      output: "Set-ExecutionPolicy : Access to the registry key 'HKEY_LOCAL_MACHINE\\SOFTWARE\\Microsoft\\PowerShell\\1\\ShellIds\\Microsoft.PowerShell' is denied.\n+ PSSecurityException"
      on: windows
    cause: Only an administrator may change that for the whole laptop.
    fix: Change it for your own account alone.
    run: Set-ExecutionPolicy -Scope CurrentUser RemoteSigned
  - name: policy is overridden
    sign: overridden by a policy defined at a more specific scope
    example:
      output: "Set-ExecutionPolicy : Windows PowerShell updated your execution policy successfully, but the setting is overridden by a policy defined at a more specific scope.\nPSSecurityException"
      on: windows
    cause: The setting was saved, but another one outranks it.
    fix: "List them. If `MachinePolicy` or `UserPolicy` is set, whoever looks after this laptop chose that: tell a helper. Otherwise open a new terminal and go on."
    run: Get-ExecutionPolicy -List
