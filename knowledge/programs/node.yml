title: Node.js
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/node.md
devcontainer: ghcr.io/devcontainers/features/node:2
other_programs: [corepack]
names: ["node[.][ ]js"]
packages: ["nodejs[-lts]", "openjs.nodejs[.lts]"]
installers: ["nodejs.org/[<word>/](download|dist)", nodesource.com/setup]
roles: [language, service]
version: {also: [-v], file: [.nvmrc, .node-version]}
environment: {COREPACK_ENABLE_NETWORK: "0"}

commands:
  opens_console: ["node[ -i]<end>"]
  gives_version: [node<end>]
  keeps_running:
    - vite[ dev| preview]( -*|<end>)
    - each: [next, nuxt, astro, vitepress, netlify, steplist]
      in: … dev
    - nodemon <word>
    - http-server

speaks:
  pattern: '(?i)\b(?:p?npm|yarn|nvm)\b|node(?:_modules|:|\.js)|ERR_'
  example: npm error code ENOENT

errors:
  - name: wrong Node
    sign:
      - EBADENGINE
      - ERR_PNPM_UNSUPPORTED_ENGINE
      - engine "node" is incompatible
      - '(?:requires|need) Node(?:\.js)? (?:version )?[>=v ]*\d'
      - 'Node\.js version .{1,40} is required'
    example: npm warn EBADENGINE Unsupported engine {
    cause: Your version of Node.js is not one that this project supports.
    fix: See which you have, and install the one that the message or the guide names.
    run: node --version
  - name: no such JavaScript file
    sign: Cannot find module '(?:\.{0,2}/|[A-Z]:\\)
    example: "Error: Cannot find module '/home/al/app.js'"
    cause: There is no file at that path.
    fix: Check its name, and that you are in the folder that has it.
    run: pwd
  - name: old webpack
    sign: [ERR_OSSL_EVP_UNSUPPORTED, digital envelope routines::unsupported]
    example:
      output: "Error: error:0308010C:digital envelope routines::unsupported"
      on: mac
    cause: This project's tools are too old for Node.js 17 and later.
    fix: Use the version of Node.js that the guide names, or set `NODE_OPTIONS` to `--openssl-legacy-provider`.

noise:
  - pattern: '^(?:\(node:\d+\)|\(Use `node )'
    example: "(node:41) ExperimentalWarning: WASI is an experimental feature"
