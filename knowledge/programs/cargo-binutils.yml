title: cargo-binutils
docs: https://github.com/rust-embedded/cargo-binutils/blob/HEAD/README.md
programs: [cargo-size]
version: {ask: false}
