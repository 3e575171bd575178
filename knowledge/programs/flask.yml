title: Flask
docs: https://github.com/pallets/flask/blob/HEAD/docs/cli.rst
tool: false

commands:
  keeps_running:
    - pattern: '(?:python -m )?flask(?: --\S+(?: [^-r]\S*)?)* run'
      example: flask --app shop run
  opens_console: [flask shell<end>]
family: python
