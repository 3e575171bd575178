title: Jekyll
docs: https://manpages.debian.org/bookworm/jekyll/jekyll.1.en.html

commands:
  keeps_running: [jekyll serve]
family: ruby
