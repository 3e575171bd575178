title: virtualenv
tool: false
