title: kubectl
docs: https://manpages.debian.org/bookworm/kubernetes-client/kubectl.1.en.html
devcontainer: ghcr.io/devcontainers/features/kubectl-helm-minikube:1
packages: [kubernetes-(cli|client), kubernetes.kubectl]
installers: [dl.k8s.io/*kubectl, install-kubectl]
version: {ask: version --client}
