title: Streamlit
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/streamlit.md
tool: false

commands:
  keeps_running: [streamlit run <word>]
