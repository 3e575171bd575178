title: Postman
name: Postman
programs: []
packages: [postman.postman]
app: {mac: Postman, windows: Postman, linux: postman}
