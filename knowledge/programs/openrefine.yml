title: OpenRefine
name: OpenRefine
programs: []
app: {mac: OpenRefine}
