title: cargo-generate
docs: https://github.com/cargo-generate/cargo-generate/blob/HEAD/README.md
