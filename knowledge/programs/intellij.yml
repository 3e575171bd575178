title: IntelliJ
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/idea.md
name: IntelliJ
programs: []
other_programs: [idea]
names: [intellij idea]
packages: [intellij-idea*]
roles: [editor]
app: {mac: IntelliJ IDEA*, windows: JetBrains/IntelliJ*, linux: idea}
