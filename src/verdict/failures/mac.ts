import { type Failures, spokenBy } from "./failure.js";

export const BREW = spokenBy("brew", {
  "brew as root": {
    sign: /Running Homebrew as root|Don't run this as root/,
    cause: "Homebrew refuses to run with `sudo`.",
    fix: "Run the same command without `sudo`.",
  },
  "brew cannot write": {
    sign: /directories are not writable by your user|\/(?:homebrew|Cellar)\S* is not writable/,
    cause: "Some of Homebrew's folders belong to another account.",
    fix: "Run the `chown` command that Homebrew printed, then try again. Do not put `sudo` in front of `brew`.",
  },
  "no such formula": {
    sign: /No available formula|No formulae (?:or casks )?found/,
    cause: "Homebrew knows no package of that name.",
    fix: "Check the spelling, fetch its newest list, and try again.",
    run: "brew update",
  },
  "brew is busy": {
    sign: /Another active Homebrew.{0,20}process|process has already locked/,
    cause: "Homebrew is already at work in another terminal.",
    fix: "Wait until that has finished, then try again.",
  },
  "brew under Rosetta": {
    sign: /Cannot install under Rosetta 2|Cannot install in Homebrew on ARM processor in Intel/,
    cause: "An Intel terminal or an Intel Homebrew is in use on an Apple Silicon Mac.",
    fix: "Untick “Open using Rosetta” in your terminal app's Get Info window, and open it again. Homebrew should be the one in `/opt/homebrew`.",
  },
});

export const MAC: Failures = {
  "no command line tools": {
    sign: /invalid active developer path|No developer tools were found|No Xcode or CLT version detected|No developer tools installed/,
    cause: "Apple's command line tools are missing, as often happens after a macOS update.",
    fix: "Install them, wait until their window has finished, and try again.",
    run: "xcode-select --install",
  },
  "tools already there": {
    sign: /command line tools are already installed/i,
    isNotice: true,
    cause: "This is no fault: the tools are already installed.",
    fix: "Go on with the next step.",
  },
  "old command line tools": {
    sign: /Your Command Line Tools (?:\(CLT\) )?(?:are too outdated|does not support)/,
    cause: "Apple's command line tools are too old for this macOS.",
    fix: "Update them under Software Update in System Settings, then try again.",
  },
  "Xcode's licence": {
    sign: /not agreed to the Xcode(?: and Apple SDKs)? license|Agreeing to the Xcode.{0,20}license/,
    cause: "Xcode's licence has not been accepted yet.",
    fix: "Read it with this command, and type `agree` if you do.",
    run: "sudo xcodebuild -license",
  },
  "brew not on the PATH": {
    missing: /^brew$/,
    systems: ["mac"],
    cause: "Homebrew is not installed, or the “Next steps” at the end of its installer were not run.",
    fix: "Those steps add a `brew shellenv` line to your shell's startup file. On Apple Silicon, this does the same for the terminal that you are in.",
    run: 'eval "$(/opt/homebrew/bin/brew shellenv)"',
  },
  "brew elsewhere": {
    missing: /^brew$/,
    systems: ["linux", "windows"],
    cause: "`brew` is Homebrew, which is mostly for Macs, and this terminal does not have it.",
    fix: "Look for this step's instructions for your own system. If you did install it on Linux, run the `brew shellenv` lines that its installer printed.",
  },
  "apt on a Mac": {
    missing: /^(?:apt|apt-get|dnf|yum|pacman|winget|choco)$/,
    systems: ["mac"],
    cause: "`{name}` installs programs on another system, and a Mac does not have it.",
    fix: "Look for this step's instructions for macOS, which probably use Homebrew's `brew install`.",
  },
  "no Rosetta": {
    sign: /Bad CPU type in executable/i,
    systems: ["mac"],
    cause: "This program was built for another chip than your Mac's.",
    fix: "Download the one for your chip. If there is only an Intel one, an Apple Silicon Mac can run it with Rosetta.",
    run: "softwareupdate --install-rosetta",
  },
  "blocked by Gatekeeper": {
    sign: /developer cannot be verified|Apple (?:cannot check it for|could not verify .{1,80} is free of) mal/,
    cause: "macOS blocks downloads that Apple has not checked.",
    fix: "If it came from its makers' own site, choose Open Anyway under Privacy & Security in System Settings.",
  },
  "code not on the PATH": {
    missing: /^code$/,
    systems: ["mac"],
    cause: "On a Mac, VS Code does not add its `code` command by itself.",
    fix: "In VS Code, press Command+Shift+P and choose “Shell Command: Install 'code' command in PATH”. Then open a new terminal.",
  },
  "Java's apt on a Mac": {
    sign: /Unable to locate (?:a Java Runtime that supports apt|an executable at \S+\/bin\/apt)/,
    cause:
      "`apt` installs programs on Linux. On a Mac, that name belongs to an old tool of Java's, which you do not need.",
    fix: "Look for this step's instructions for macOS, which probably use Homebrew's `brew install`.",
  },
};
