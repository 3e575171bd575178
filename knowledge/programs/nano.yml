title: nano
docs: https://manpages.debian.org/bookworm/nano/nano.1.en.html
roles: [editor]
# A Mac's is Pico, which has no --version.
version: {not_on: [mac]}

commands:
  opens_editor: [nano, pico]

errors:
  - name: in nano
    kind: waiting
    sign: ['\^X ?Exit', '\^C ?Cancel']
    example: "^G Help  ^O Write Out\n^X Exit  ^R Read File"
    cause: "Nothing is wrong: you are inside nano, a text editor."
    fix: Write your text, and press Ctrl+X to leave. Answer `y` to save, and press Enter to keep the file's name.
