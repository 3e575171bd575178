title: Dart
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/dart.md
packages: [dart-sdk]
roles: [language]
