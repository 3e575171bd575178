title: direnv
