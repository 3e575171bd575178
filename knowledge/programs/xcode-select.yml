title: Apple's command line tools
names: ["[xcode['][s] ]command( |-)line [developer ]tools", "xcode[ cli] tools"]
installed_by: [xcode-select --install]
systems: [mac]
check:
  - {command: xcode-select -p}

questions:
  - {runs: xcode-select (-p|--print-path), asks: place}

commands:
  fetches_packages: [xcode-select --install]

success:
  - runs: xcode-select --install
    already: (?i)command line tools are already installed
    examples:
      - typed: xcode-select --install
        prints: 'xcode-select: error: command line tools are already installed, use "Software Update" to install updates'
        is: already

errors:
  - name: no command line tools
    sign:
      - invalid active developer path
      - No developer tools were found
      - No Xcode or CLT version detected
      - No developer tools installed
    example:
      output: "xcode-select: note: No developer tools were found, requesting install."
      on: mac
    cause: Apple's command line tools are missing, as often happens after a macOS update.
    fix: Install them, wait until their window has finished, and try again.
    run: xcode-select --install
  - name: tools already there
    sign: (?i)command line tools are already installed
    kind: notice
    example:
      output: 'xcode-select: error: command line tools are already installed, use "Software Update" to install updates'
      on: mac
    cause: "This is no fault: the tools are already installed."
    fix: Go on with the next step.
  - name: old command line tools
    sign: 'Your Command Line Tools (?:\(CLT\) )?(?:are too outdated|does not support)'
    example:
      output: "Error: Your Command Line Tools are too outdated."
      on: mac
    cause: Apple's command line tools are too old for this macOS.
    fix: Update them under Software Update in System Settings, then try again.
  - name: Xcode's licence
    sign:
      - "not agreed to the Xcode(?: and Apple SDKs)? license"
      - Agreeing to the Xcode.{0,20}license
    example:
      output: You have not agreed to the Xcode license agreements.
      on: mac
    cause: Xcode's licence has not been accepted yet.
    fix: Read it with this command, and type `agree` if you do.
    run: sudo xcodebuild -license
