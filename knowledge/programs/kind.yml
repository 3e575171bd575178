title: kind
installers: [kind.sigs.k8s.io/dl]
job: local Kubernetes
version: {ask: version}
