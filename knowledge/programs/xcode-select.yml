title: Apple's command line tools
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/osx/xcode-select.md
names: ["[xcode['][s] ]command( |-)line [developer ]tools", "xcode[ cli] tools"]
installed_by: [xcode-select --install]
systems: [mac]
check:
  # After an update of macOS, the folder may be left with no tools in it.
  - {command: xcode-select -p && xcrun --find git}
mac_stand_ins:
  programs: [git, python3, pip3, make, gcc, g++, cc, clang*, swift*, xcodebuild]
  real_if: xcode-select -p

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
  - name: tools for another chip
    sign: unable to load libxcrun
    example: {output: "xcrun: error: unable to load libxcrun (dlopen(/Library/Developer/CommandLineTools/usr/lib/libxcrun.dylib", on: mac}
    cause: Apple's command line tools and this terminal are for different chips, as after moving from an Intel Mac.
    fix: If “Open using Rosetta” is ticked in your terminal app's Get Info window, untick it. Otherwise move `/Library/Developer/CommandLineTools` to the Trash, and install the tools again.
    run: xcode-select --install
  - name: the compiler is broken
    sign: [cannot run C compiled programs, C compiler cannot create executables]
    systems: [mac]
    example: {output: "configure: error: cannot run C compiled programs.", on: mac}
    cause: This has to be compiled, and the compiler does not work. It comes with Apple's command line tools.
    fix: Install them, or update them under Software Update in System Settings. Then try again.
    run: xcode-select --install
