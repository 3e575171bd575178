title: cargo-binutils
programs: [cargo-size]
version: {ask: false}
