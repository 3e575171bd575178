title: Gunicorn
tool: false

commands:
  keeps_running: [gunicorn <word>]
