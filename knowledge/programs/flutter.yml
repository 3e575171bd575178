title: Flutter
version: {ask: false}
