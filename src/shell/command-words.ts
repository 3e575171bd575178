import { nameSet } from "../document/html-names.js";

/** Programs that root runs. None is a word that would start a sentence. */
const FOR_ROOT = nameSet(`
  a2enmod a2ensite adduser apk apt apt-get aptitude arch-chroot chgrp chmod chown chroot chsh dnf dpkg emerge fdisk
  firewall-cmd genfstab groupadd grub-install grub-mkconfig hwclock iptables journalctl ldconfig locale-gen mkinitcpio mkswap
  modprobe pacman pacstrap passwd pkg pkg_add rpm swapon sysctl systemctl timedatectl ufw umount useradd usermod visudo
  whoami xbps-install yum zypper`);

/** Programs that anyone runs. */
const FOR_ANYONE = nameSet(`
  brew bundle cargo cat cd choco cls code conda copy cp curl del dir docker dotnet echo exit gem git id ipconfig java ln ls
  md mkdir mount move mv nano node npm npx pip pip3 pnpm powershell pwd py python python3 rails rd rm rmdir ruby rustup scoop
  sed setx ssh ssh-keygen sudo tar touch uname ver vi vim wget where winget wsl yarn
  asdf aws az bash bun bunx cdk clang cmake composer corepack deno docker-compose eval export flatpak flutter fnm g++ gcc gcloud
  gh go gradle grep helm heroku hugo irb javac jekyll julia jupyter kubectl mamba micromamba minikube mise mvn mysql nix nvm
  php pipenv pipx pixi podman poetry port psql pwsh pyenv pytest rake rbenv Rscript rustc rvm scp sh snap softwareupdate source
  sqlite3 ssh-add terraform unzip uv uvx vagrant virtualenv which xcode-select zsh`);

/** `git version 2.47`, `ruby 3.4.1 (2024…)`, `psql (PostgreSQL) 17.2`, `npm ERR! …`, `bash: …` */
const VERSION_OR_NOTICE =
  /^\S+ (?:\([\w .-]+\) )?(?:version:? (?:v|go)?\d|(?:v|go)?\d+\.\d)|^\S+ (?:ERR!|WARN|error|notice|is|was|has)\b|^\S+:(?: |$)/i;

function firstWord(text: string): string {
  return /^\S*/.exec(text)?.[0] ?? "";
}

export function startsWithRootProgram(text: string): boolean {
  return FOR_ROOT.has(firstWord(text)) || firstWord(text).startsWith("mkfs");
}

/** `./setup`, `.venv\Scripts\activate` */
const PROGRAM_PATH = /^(?:\.[/\\]|[\w.-]+(?:\/bin\/|\\Scripts\\)(?=[\w.-]+(?:\s|$)))\w/;

/** Whether `text` reads as a command, and not as a sentence or as output. */
export function looksLikeCommand(text: string): boolean {
  const isProgram = startsWithRootProgram(text) || FOR_ANYONE.has(firstWord(text)) || PROGRAM_PATH.test(text);
  return isProgram && !readsAsOutput(text);
}

/** Whether `text` reads as a sentence, or as what a program prints. */
export function readsAsOutput(text: string): boolean {
  const unquoted = text.replace(/(["']).*\1|<[^<>]*>/g, "");
  return (
    /(?:^|[^\w/.=-])(the|your?|is|are|will|this|users|should|to)\b(?![/.=_-])|[a-z][.:!?]$/.test(unquoted) ||
    VERSION_OR_NOTICE.test(text)
  );
}
