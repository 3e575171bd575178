import type { Failures } from "./failure.js";

export const WINDOWS: Failures = {
  "scripts are disabled": {
    sign: /running scripts is disabled|PSSecurityException|about_Execution_Policies/,
    cause: "PowerShell does not let you run scripts yet.",
    fix: "Allow them for your own account with `Set-ExecutionPolicy`, then try again.",
    run: "Set-ExecutionPolicy -Scope CurrentUser RemoteSigned",
  },
  "script is not signed": {
    sign: /is not digitally signed/,
    cause: "PowerShell blocks this script, probably because it was downloaded.",
    fix: "If you trust it, run `Unblock-File` with its path, and try again. If that does not help, your laptop allows only signed scripts: ask a helper.",
  },
  "sudo in Windows": {
    sign: /Sudo is disabled on this machine/,
    cause: "`sudo` here is for Linux, and this terminal is Windows' own.",
    fix: "If the guide uses WSL, open Ubuntu and type it there. Otherwise look for this step's Windows instructions.",
  },
  "source in PowerShell": {
    missing: /^source$/,
    shell: "windows",
    cause: "`source` is for bash and zsh, and this terminal is PowerShell or cmd.",
    fix: "Look for this step's Windows instructions. A Python environment starts with `.venv\\Scripts\\activate`, with its own folder's name. If the guide uses Git Bash or WSL, type it there.",
  },
  "export in PowerShell": {
    missing: /^(?:export|\w+=.*)$/,
    shell: "windows",
    cause: "That is how bash sets a variable, and this terminal is PowerShell or cmd.",
    fix: 'In PowerShell, write `$env:NAME = "value"` on a line of its own. If the guide uses Git Bash or WSL, type it there.',
  },
  "Linux command in PowerShell": {
    missing:
      /^(?:sudo|apt|apt-get|touch|chmod|chown|grep|which|nano|vim?|ls|cat|pwd|sh|bash|sed|awk|head|tail|ln|unzip|uname|eval)$/,
    shell: "windows",
    cause: "`{name}` is for macOS and Linux, and this terminal is PowerShell or cmd.",
    fix: "Look for this step's Windows instructions. If the guide uses Git Bash or WSL, open that and type it there.",
  },
  "Linux options in PowerShell": {
    sign: /(?:Remove-Item|Get-ChildItem|Invoke-WebRequest) ?: (?:A parameter cannot be found|Cannot bind parameter|Missing an argument)/,
    cause: "In PowerShell, `rm`, `ls` and `curl` are other programs, which take other options.",
    fix: "Write `curl.exe` for `curl`. For the others, follow the Windows instructions, or use Git Bash or WSL.",
  },
  "&& in old PowerShell": {
    sign: /token '(?:&&|\|\|)' is not a valid statement separator/,
    cause: "This version of PowerShell does not know `&&`.",
    fix: "Run the commands on each side of it one at a time.",
  },
  "PowerShell command elsewhere": {
    missing: /^(?:irm|iwr|iex|(?:Get|Set|New|Invoke|Install|Enable)-\w+|\$env:.*|:\w+)$/,
    cause: "That is a PowerShell command, and this terminal is not PowerShell.",
    fix: "On Windows, open PowerShell from the Start menu and type it there. Otherwise, look for your own system's instructions.",
  },
  "program in this folder": {
    sign: /was not found, but does exist in the current location/,
    cause: "PowerShell does not run programs from the current folder by their name alone.",
    fix: "Type `.\\` in front of its name.",
  },
  "no winget": {
    missing: /^winget$/,
    shell: "windows",
    cause: "`winget` comes with App Installer, which is missing or out of date.",
    fix: "Install or update App Installer in the Microsoft Store, then open a new terminal.",
  },
  "wsl inside Linux": {
    missing: /^wsl$/,
    shell: "posix",
    cause: "`wsl` is a Windows command, and this terminal is not Windows' own.",
    fix: "Type it in PowerShell. On a Mac or on Linux, you do not need it.",
  },
  "no virtualisation": {
    sign: /0x80370102|HCS_E_HYPERV_NOT_INSTALLED|enable the .?Virtual Machine Platform|virtualization (?:is enabled in the BIOS|support not detected)/i,
    cause: "Virtualization is switched off, and WSL and Docker need it.",
    fix: "Tick Virtual Machine Platform in “Turn Windows features on or off”, and restart. If it still fails, ask a helper to enable virtualization in the BIOS.",
  },
  "WSL is off": {
    sign: /0x8007019e|WSL_E_WSL_OPTIONAL_COMPONENT_REQUIRED|Subsystem for Linux (?:optional component is not enabled|is not installed|has not been enabled)/i,
    cause: "WSL is not switched on, or Windows has not been restarted since it was.",
    fix: "Run this in a PowerShell that you opened with “Run as administrator”, then restart the laptop.",
    run: "wsl --install",
  },
  "WSL is old": {
    sign: /0x800701bc|Error: 0x1bc|requires an update to its kernel|Subsystem for Linux must be updated/i,
    cause: "WSL needs an update.",
    fix: "Run this in PowerShell, then try again.",
    run: "wsl --update",
  },
  "WSL has no Linux": {
    sign: /has no installed distributions/,
    cause: "WSL is there, but has no Linux in it yet.",
    fix: "Install the one that the guide names. This installs Ubuntu.",
    run: "wsl --install -d Ubuntu",
  },
  "needs an administrator": {
    sign: /not running from an elevated command shell|Elevated permissions are required|requires elevation/,
    cause: "This needs a terminal with an administrator's rights.",
    fix: "Find PowerShell in the Start menu, right-click it, choose “Run as administrator”, and type the command there.",
  },
  "path too long": {
    sign: /Filename too long/,
    systems: ["windows"],
    cause: "Windows limits how long a file's path may be.",
    fix: "Let Git use long paths, and try again.",
    run: "git config --global core.longpaths true",
  },
  "file in use": {
    sign: /being used by another process|EBUSY: resource busy or locked/,
    cause: "Another program has that file open.",
    fix: "Stop any server that you started, close your editor, pause OneDrive, and try again.",
  },
};
