title: TypeScript
names: [typescript]
packages: [typescript]
roles: [language]
