title: Flutter
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/flutter.md
version: {ask: false}
