title: Ollama
packages: [ollama.ollama]
installers: [ollama.(com|ai)/(download|install)]
roles: [service]

commands:
  keeps_running: [ollama serve]
  fetches_packages: [ollama (pull|run)]
