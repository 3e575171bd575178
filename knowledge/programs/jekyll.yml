title: Jekyll

commands:
  keeps_running: [jekyll serve]
family: ruby
