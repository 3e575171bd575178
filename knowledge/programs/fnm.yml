title: fnm
packages: [schniz.fnm]
installers: [fnm.vercel.app/install]
roles: [package_manager]
job: Node.js versions

installs:
  - {runs: fnm install, like: nvm}
