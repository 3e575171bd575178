title: GitHub Desktop
docs: https://github.com/desktop/desktop/blob/HEAD/docs/installation.md
name: GitHub Desktop
programs: []
packages: [github-desktop, github.githubdesktop]
systems: [mac, windows]
app: {mac: GitHub Desktop, windows: GitHubDesktop}
