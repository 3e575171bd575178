title: OpenShift CLI
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/oc.md
names: [openshift cli]
packages: [openshift-cli]
roles: [ambiguous_name]
version: {ask: version --client}
