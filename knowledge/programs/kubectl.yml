title: kubectl
docs: https://manpages.debian.org/bookworm/kubernetes-client/kubectl.1.en.html
packages: [kubernetes-(cli|client), kubernetes.kubectl]
installers: [dl.k8s.io/*kubectl, install-kubectl]
version: {ask: version --client}
