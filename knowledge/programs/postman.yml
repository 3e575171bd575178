title: Postman
docs: https://github.com/Homebrew/homebrew-cask/blob/HEAD/Casks/p/postman.rb
name: Postman
programs: []
packages: [postman.postman]
app: {mac: Postman, windows: Postman, linux: postman}
