title: Graphviz
docs: https://manpages.debian.org/bookworm/graphviz/dot.1.en.html
names: [graphviz]
packages: ["graphviz[.graphviz]"]
roles: [ambiguous_name, service]
version: {ask: -V}
