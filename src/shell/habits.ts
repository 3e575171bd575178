// How commands behave in a terminal, where that surprises a beginner.
import type { Call } from "./calls.js";

/** A call as our tables spell it: `python3 -m pip install x` is `pip install x`, and `npx vite` is `vite`. */
export function plainCall({ program, args }: Call): string {
  return [program, ...args.map(({ value }) => value)]
    .join(" ")
    .replace(/^(?:(?:bundle exec|(?:uv|poetry|pipenv) run|npx(?: -y| --yes)?) |ruby (?:bin[/\\])?(?=rails ))/, "")
    .replace(/^(?:python[\d.]*|py(?: -3[\d.]*)?)(?= |$)/, "python")
    .replace(/^(?:python -m )?pip[\d.]*(?= |$)/, "pip")
    .replace(/^apt-get /, "apt ");
}

/** These print nothing when they work. */
const SILENT = [
  /^(?:cd|mkdir|touch|chmod|chown|cp|mv|rm|rmdir|ln)(?!.* (?:-\w*[vi]|--verbose|--help|--version|-$)) /,
  /^(?:export|alias) \S+=|^(?:unset|deactivate|usermod|createdb|dropdb|Set-Location|Unblock-File)\b/,
  /^(?:source|\.) \S*(?:activate|\.(?:bashrc|zshrc|bash_profile|zprofile|profile)|\/env)$|^(?:activate|Activate\.ps1)$/,
  /^git (?:add (?!.*-[pinv]\b)|remote (?:add|set-url|remove|rm) |branch -[Mm] |mv )/,
  /^git config (?:(?:--(?:global|local|system|add|replace-all)|set) )*[\w-]+\.\S+ \S/,
  /^(?:python -m venv|django-admin start(?:project|app)|python manage\.py startapp|javac) (?!-)/,
  /^(?:(?:conda|mamba) (?:de)?activate|(?:rbenv|pyenv|nodenv) (?:rehash|(?:global|local) \S)|npm config set )/,
  /^systemctl (?:start|stop|restart) /,
];

/** These run until they are stopped. */
const KEEPS_TERMINAL = [
  /^(?:npm|pnpm|yarn|bun) (?:run )?(?:[\w-]+:)?(?:dev|serve|start|preview|watch)(?: |$)/,
  /^(?:vite(?: dev| preview)?(?: -|$)|(?:next|nuxt|astro|vitepress|fastapi|netlify|steplist) dev\b|nodemon |http-server\b)/,
  /^(?:python manage\.py runserver|(?:python -m )?flask(?: --\S+(?: [^-r]\S*)?)* run|python -m http\.server)\b/,
  /^(?:uvicorn|gunicorn|streamlit run) |^jupyter[ -](?:lab|notebook)(?: |$)/,
  /^(?:rails (?:s|server)|mix phx\.server|php -S|php artisan serve|hugo server|quarto preview)(?: |$)/,
  /^(?:jekyll|mkdocs|mdbook|ng|ollama) serve\b|^(?:redis-server|mongod|postgres -D)(?: |$)/,
  /^docker[ -]compose up\b/,
];
const ENDS_AT_ONCE = / (?:-d|--detach|--daemon\w*|--fork|-h|--help|-v|--version|--generate-config)(?: |$)/;

export function isSilent(call: Call): boolean {
  const isSentToFile = call.redirections.some(({ sign }) => /^[1&]?>>?$/.test(sign));
  if (call.program === "") return call.setsVariables;
  return (isSentToFile && /^(echo|printf|cat)$/.test(call.program)) || SILENT.some((one) => one.test(plainCall(call)));
}

export function keepsTerminal(call: Call): boolean {
  const plain = plainCall(call);
  return KEEPS_TERMINAL.some((one) => one.test(plain)) && !ENDS_AT_ONCE.test(plain);
}

/** What a page should say of a block's calls before a reader wonders. */
export function habitOf(calls: readonly Call[], text: string): "prints_nothing" | "keeps_terminal" | undefined {
  if (calls.some(keepsTerminal)) return /[^&]&\s*$/m.test(text) ? undefined : "keeps_terminal";
  const heard = calls.filter(({ feedsAnother }) => !feedsAnother);
  return heard.length > 0 && heard.every(isSilent) ? "prints_nothing" : undefined;
}

export const EDITORS = "nano|pico|n?vim?|emacs|micro|gedit|kate|notepad|subl|atom|mate|sudoedit";
const OPENS_FILE = new RegExp(`^(?:${EDITORS}) |^(?:code|codium|cursor) .*\\.\\w+$`);

/** The one file that a call opens in an editor. */
export function fileEditedBy(call: Call | undefined): string | undefined {
  const [file, another] = call?.args.filter(({ value }) => !/^[-+]/.test(value)) ?? [];
  return call && !another && OPENS_FILE.test(plainCall(call)) && !/[./]$/.test(file?.value ?? ".")
    ? file?.value
    : undefined;
}
