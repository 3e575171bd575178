title: VirtualBox
name: VirtualBox
programs: [VBoxManage]
packages: [oracle.virtualbox]
installers: [virtualbox.org/wiki/downloads]
roles: [virtual_machine]
app: {mac: VirtualBox, windows: Oracle/VirtualBox}
