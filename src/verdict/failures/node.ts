import { spokenBy } from "./failure.js";

export const NODE = spokenBy("node", {
  "nvm not loaded": {
    missing: /^nvm$/,
    shell: "posix",
    cause: "nvm is loaded when a terminal starts, and this one has not loaded it.",
    fix: "Close the terminal and open a new one. If it is still missing, run `touch ~/.zshrc` (or `~/.bashrc`, for bash), and install nvm again.",
  },
  "no such Node": {
    sign: /version .{1,40} is not yet installed/,
    cause: "nvm does not have that version of Node.js yet.",
    fix: "Repeat the command with `install` in place of `use`.",
  },
  "no package.json": {
    sign: /(?:ENOENT|Could not read|n[o']t find|\bNo ).{0,300}package\.json/,
    cause: "This folder has no `package.json`, so it is not your project's folder.",
    fix: "See which folder you are in, `cd` into the project, and try again.",
    run: "pwd",
  },
  "npm cannot write": {
    sign: /EACCES.{0,200}(?:lib\/node_modules|\/usr\/(?:local\/)?bin)/,
    cause: "npm may not write to the system's folder for global packages.",
    fix: "Install Node.js with a version manager such as nvm, or give npm a prefix of your own with `npm config set prefix ~/.local`. Do not use `sudo`.",
  },
  "npm's cache is root's": {
    sign: /cache folder contains root-owned files/,
    cause: "An earlier `sudo npm` left files in your npm folder that you may not change.",
    fix: "Take them back, and try again without `sudo`.",
    run: 'sudo chown -R "$(id -u):$(id -g)" ~/.npm',
  },
  "no such npm script": {
    sign: /Missing script: |Command "[\w:-]+" not found|Script not found "/i,
    cause: "This project's `package.json` has no script of that name.",
    fix: "Check that you are in the right folder, and list the scripts that it has.",
    run: "{npm} run",
  },
  "versions conflict": {
    sign: /(?:ERR!|error) (?:code )?ERESOLVE/,
    cause: "Two packages ask for different versions of a third.",
    fix: "Use the versions that the guide names. Failing that, add `--legacy-peer-deps` to the command, and tell a helper.",
  },
  "wrong Node": {
    sign: /EBADENGINE|ERR_PNPM_UNSUPPORTED_ENGINE|engine "node" is incompatible|(?:requires|need) Node(?:\.js)? (?:version )?[>=v ]*\d|Node\.js version .{1,40} is required/,
    cause: "Your version of Node.js is not one that this project supports.",
    fix: "See which you have, and install the one that the message or the guide names.",
    run: "node --version",
  },
  "no such npm package": {
    sign: /(?:ERR!|error) (?:code E404|404 )|ERR_PNPM_FETCH_404/,
    cause: "The registry has no package of that name.",
    fix: "Check the spelling, with any `@` in front of it.",
  },
  "no such JavaScript file": {
    sign: /Cannot find module '(?:\.{0,2}\/|[A-Z]:\\)/,
    cause: "There is no file at that path.",
    fix: "Check its name, and that you are in the folder that has it.",
    run: "pwd",
  },
  "packages not installed": {
    sign: /Cannot find (?:module|package) '|ERR_MODULE_NOT_FOUND/,
    cause: "A package that the project needs is not installed.",
    fix: "In the project's folder, install its packages, and try again.",
    run: "{npm} install",
  },
  "script's program not installed": {
    missing: /^(?!(?:npm|npx|node|yarn|pnpm|cd|git)$)[\w-]+$/,
    typed: ({ calls }) => calls.some(({ typed }) => /^(?:npm|yarn|pnpm) (?:run|start|dev|test|build)\b/.test(typed)),
    cause: "The project's script needs `{name}`, and its packages are not installed yet.",
    fix: "In the project's folder, install them, and try again.",
    run: "{npm} install",
  },
  "old webpack": {
    sign: /ERR_OSSL_EVP_UNSUPPORTED|digital envelope routines::unsupported/,
    cause: "This project's tools are too old for Node.js 17 and later.",
    fix: "Use the version of Node.js that the guide names, or set `NODE_OPTIONS` to `--openssl-legacy-provider`.",
  },
  "pnpm is not set up": {
    sign: /ERR_PNPM_NO_GLOBAL_BIN_DIR/,
    cause: "pnpm has no folder for global programs yet.",
    fix: "Run this once, then open a new terminal and try again.",
    run: "pnpm setup",
  },
});
