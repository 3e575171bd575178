title: tree
systems: [mac, linux]
