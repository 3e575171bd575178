title: OpenRefine
docs: https://github.com/OpenRefine/openrefine.org/blob/HEAD/docs/manual/installing.md
name: OpenRefine
programs: []
app: {mac: OpenRefine}
