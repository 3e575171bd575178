title: nginx
docs: https://manpages.debian.org/bookworm/nginx/nginx.8.en.html
version: {ask: -v}
