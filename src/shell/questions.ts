/** A command that only asks about one tool. */
export interface Question {
  asks: "version" | "place" | "setting";
  /** A program, or a setting's name. */
  tool: string;
}

/** A bare name, so that no script of the guide's or path counts. */
const NAME = "(?<tool>[A-Za-z][\\w+-]*(?:\\.\\d+)*(?:\\.exe)?)";
const PYTHON = "(?:python[\\d.]*|py)";

/**
 * The closed list of what the check-up may run unasked. Only `--version` is safe with any program: `-v` makes most of
 * them do their work, and say more about it.
 */
const SHAPES: [Question["asks"], string][] = [
  ["version", `${NAME} --version`],
  [
    "version",
    "(?<tool>node|npm|npx|yarn|pnpm|bun|deno|nvm|ruby|gem|bundle|rails|rbenv|rvm|php|perl|git|docker|brew|code|lua|nginx) -v",
  ],
  ["version", `(?<tool>${PYTHON}|pip3?|conda|uv|poetry|cargo|rustc|rustup|psql|postgres|mysql|ssh|composer|tmux) -V`],
  ["version", "(?<tool>java|javac|mvn|gradle|kotlinc?|scala|ffmpeg|sqlite3|xcodebuild) -version"],
  ["version", "(?<tool>go|git|hugo|helm|terraform|minikube|kind|openssl|port|podman|docker|gcloud|az|zig) version"],
  ["version", "(?<tool>docker compose|git lfs) (?:--)?version"],
  ["version", "(?<tool>kubectl) version --client"],
  ["version", `${PYTHON} -m (?<tool>pip|django|pytest|flask|jupyter) --version`],
  ["place", `(?:which|command -v|where(?:\\.exe)?|Get-Command) ${NAME}`],
  ["place", "(?<tool>xcode-select) (?:-p|--print-path)"],
  [
    "setting",
    "git config (?:--global )?(?:--get |get )?(?:--global )?(?<tool>(?:user|core|init|pull|push|merge|diff|commit|color)\\.[A-Za-z]+)",
  ],
];

const PATTERNS = SHAPES.map(([asks, source]) => ({ asks, pattern: new RegExp(`^${source}$`) }));

/** Not every build of these knows `--version`, and some then do their work. */
const NEVER_ASKED = /^(sudo|doas|su|reboot|shutdown|halt|poweroff|logout|exit|exec|kill|init)$/;

export function questionIn(command: string): Question | undefined {
  const typed = command.trim().replace(/\s+/g, " ");
  for (const { asks, pattern } of PATTERNS) {
    const tool = pattern.exec(typed)?.groups?.tool;
    if (tool) return NEVER_ASKED.test(tool) ? undefined : { asks, tool };
  }
  return undefined;
}

/** Whether a block may hold a question. This is quicker than reading its commands. */
export function mayAsk(text: string): boolean {
  return / -(?:-?version|[vV]\b)|\w version *(?:#|$|--client)|which |where[ .]|[Cc]ommand |git config|xcode-select/m.test(
    text,
  );
}
