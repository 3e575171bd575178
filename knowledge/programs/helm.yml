title: Helm
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/helm.md
packages: [kubernetes-helm, helm.helm]
installers: [get-helm-<digit>]
version: {ask: version}
