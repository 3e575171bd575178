title: Ollama
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/ollama.md
packages: [ollama.ollama]
installers: [ollama.(com|ai)/(download|install)]
roles: [service]

commands:
  keeps_running: [ollama serve]
  fetches_packages: [ollama (pull|run)]
