title: IntelliJ
name: IntelliJ
programs: []
names: [intellij idea]
packages: [intellij-idea*]
roles: [editor]
app: {mac: IntelliJ IDEA*, windows: JetBrains/IntelliJ*}
