title: OpenShift CLI
names: [openshift cli]
packages: [openshift-cli]
roles: [ambiguous_name]
version: {ask: version --client}
