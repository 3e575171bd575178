title: PyCharm
docs: https://github.com/Homebrew/homebrew-cask/blob/HEAD/Casks/p/pycharm.rb
name: PyCharm
programs: []
packages: ["pycharm[-ce|-community]"]
roles: [editor]
app: {mac: PyCharm*, windows: JetBrains/PyCharm*}
