title: PyCharm
name: PyCharm
programs: []
packages: ["pycharm[-ce|-community]"]
roles: [editor]
app: {mac: PyCharm*, windows: JetBrains/PyCharm*}
