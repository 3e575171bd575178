title: chruby
docs: https://github.com/postmodern/chruby/blob/HEAD/README.md
systems: [mac, linux]
job: Ruby versions
