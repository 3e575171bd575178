title: FFmpeg
docs: https://manpages.debian.org/bookworm/ffmpeg/ffmpeg.1.en.html
packages: [gyan.ffmpeg]
roles: [service]
version: {ask: -version}
