title: Helm
packages: [kubernetes-helm, helm.helm]
installers: [get-helm-<digit>]
version: {ask: version}
