title: fnm
docs: https://github.com/Schniz/fnm/blob/HEAD/docs/commands.md
packages: [schniz.fnm]
installers: [fnm.vercel.app/install]
roles: [package_manager]
job: Node.js versions

installs:
  - {runs: fnm install, like: nvm}
