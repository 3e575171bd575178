title: nginx
version: {ask: -v}
