title: Jupyter
names: ["jupyter[ ](lab|notebook[s])"]
packages: [jupyterlab, notebook]

commands:
  keeps_running: [jupyter( |-)(lab|notebook)]
family: python
