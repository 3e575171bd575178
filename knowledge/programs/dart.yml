title: Dart
packages: [dart-sdk]
roles: [language]
