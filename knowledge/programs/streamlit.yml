title: Streamlit
tool: false

commands:
  keeps_running: [streamlit run <word>]
