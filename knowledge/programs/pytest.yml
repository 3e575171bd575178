title: pytest
tool: false
family: python
