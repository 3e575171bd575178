title: GitHub Desktop
name: GitHub Desktop
programs: []
packages: [github-desktop, github.githubdesktop]
systems: [mac, windows]
app: {mac: GitHub Desktop, windows: GitHubDesktop}
