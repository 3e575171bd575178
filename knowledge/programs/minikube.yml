title: minikube
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/minikube.md
packages: [kubernetes.minikube]
installers: [minikube/releases]
roles: [virtual_machine]
job: local Kubernetes
version: {ask: version}
