title: probe-rs
docs: https://github.com/probe-rs/webpage/blob/HEAD/src/content/docs/getting-started/installation.mdx
packages: [probe-rs-tools]
