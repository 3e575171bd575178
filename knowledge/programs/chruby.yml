title: chruby
systems: [mac, linux]
job: Ruby versions
