title: kind
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/kind.md
roles: [everyday_word]
installers: [kind.sigs.k8s.io/dl]
job: local Kubernetes
version: {ask: version}
