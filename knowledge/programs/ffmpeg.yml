title: FFmpeg
packages: [gyan.ffmpeg]
roles: [service]
version: {ask: -version}
