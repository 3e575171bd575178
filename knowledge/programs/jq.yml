title: jq
packages: [jqlang.jq]
