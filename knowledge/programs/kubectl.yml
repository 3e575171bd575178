title: kubectl
packages: [kubernetes-(cli|client), kubernetes.kubectl]
installers: [dl.k8s.io/*kubectl, install-kubectl]
version: {ask: version --client}
