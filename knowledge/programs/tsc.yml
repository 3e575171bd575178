title: TypeScript
docs: https://manpages.debian.org/bookworm/node-typescript/tsc.1.en.html
names: [typescript]
packages: [typescript]
roles: [language]
