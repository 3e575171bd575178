title: cargo-generate
