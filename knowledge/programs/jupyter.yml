title: Jupyter
docs: https://manpages.debian.org/bookworm/jupyter-core/jupyter.1.en.html
names: ["jupyter[ ](lab|notebook[s])"]
packages: [jupyterlab, notebook]
# It also answers when only its core is installed, and then lists the rest as "not installed".
version:
  read:
    pattern: '^(?:jupyter[ -]?lab|(?:jupyter-)?notebook) *: (\d[\d.]*)'
    example: ["jupyterlab       : 4.3.4", "jupyter-notebook : 6.4.12"]

commands:
  keeps_running: [jupyter( |-)(lab|notebook)]
family: python
