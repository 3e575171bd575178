title: ImageMagick
docs: https://manpages.debian.org/bookworm/imagemagick-6.q16/convert-im6.q16.1.en.html
programs: [magick, convert]
windows_programs: [magick]
names: [imagemagick]
packages: [imagemagick]
roles: [service]
version: {ask: -version}
