title: VirtualBox
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/vboxmanage.md
name: VirtualBox
programs: [VBoxManage]
packages: [oracle.virtualbox]
installers: [virtualbox.org/wiki/downloads]
roles: [virtual_machine]
app: {mac: VirtualBox, windows: Oracle/VirtualBox}
