title: Uvicorn
docs: https://manpages.debian.org/bookworm/uvicorn/uvicorn.1.en.html
tool: false

commands:
  keeps_running: [uvicorn <word>, fastapi dev]
