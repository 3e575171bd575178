title: Clients of hosts for web sites
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/netlify.md
tool: false
programs: []

commands:
  needs_account: [surge, gh-pages, (vercel|netlify|firebase) (auth|login|create|deploy|launch)]
