title: pytest
docs: https://manpages.debian.org/bookworm/python3-pytest/pytest.1.en.html
tool: false
family: python
