title: minikube
packages: [kubernetes.minikube]
installers: [minikube/releases]
roles: [virtual_machine]
job: local Kubernetes
version: {ask: version}
