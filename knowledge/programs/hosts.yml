title: Clients of hosts for web sites
tool: false
programs: []

commands:
  needs_account: [surge, gh-pages, (vercel|netlify|firebase) (auth|login|create|deploy|launch)]
