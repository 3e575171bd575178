title: Uvicorn
tool: false

commands:
  keeps_running: [uvicorn <word>, fastapi dev]
