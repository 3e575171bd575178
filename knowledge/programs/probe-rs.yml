title: probe-rs
packages: [probe-rs-tools]
