title: Gunicorn
docs: https://manpages.debian.org/bookworm/gunicorn/gunicorn.1.en.html
tool: false

commands:
  keeps_running: [gunicorn <word>]
