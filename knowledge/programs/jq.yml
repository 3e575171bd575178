title: jq
docs: https://manpages.debian.org/bookworm/jq/jq.1.en.html
packages: [jqlang.jq]
