title: Ansible
docs: https://manpages.debian.org/bookworm/ansible-core/ansible.1.en.html
systems: [mac, linux]
