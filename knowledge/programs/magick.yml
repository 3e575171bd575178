title: ImageMagick
programs: [magick, convert]
windows_programs: [magick]
names: [imagemagick]
packages: [imagemagick]
roles: [service]
version: {ask: -version}
