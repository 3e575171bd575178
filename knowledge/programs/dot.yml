title: Graphviz
names: [graphviz]
packages: ["graphviz[.graphviz]"]
roles: [ambiguous_name, service]
version: {ask: -V}
