// The programs that advice belongs to.

interface Speaker {
  /** The names of its commands. */
  runs: RegExp;
  /** How it shows in an output, where another program started it. */
  speaks: RegExp;
}

export const SPEAKERS = {
  git: { runs: /^(?:git|gh)$/, speaks: /^(?:fatal|remote|hint): |\bgit\b|\[rejected\]/m },
  ssh: {
    runs: /^(?:ssh(?:-\w+)?|scp|git|gh)$/,
    speaks: /\bssh|publickey|[Hh]ost key|PRIVATE KEY|REMOTE HOST|authenticity of host/,
  },
  apt: {
    runs: /^(?:apt(?:-\w+)?|add-apt-repository|dpkg|dnf|yum|pacman|zypper)$/,
    speaks: /^(?:E|W|Err:\d+):? |\b(?:apt|dpkg)\b/m,
  },
  brew: { runs: /^brew$/, speaks: /brew|Cellar|formula/i },
  python: {
    runs: /^(?:python[\d.]*|py|pip[\dx.]*|uvx?|poetry|flask|django-admin|pytest|jupyter)$/,
    speaks: /python|\bpip|Traceback|No module named|ensurepip/i,
  },
  conda: { runs: /^(?:conda|(?:micro)?mamba)$/, speaks: /conda|mamba/i },
  node: { runs: /^(?:node|np[mx]|pnpm|yarn|bun|nvm)$/, speaks: /\b(?:p?npm|yarn|nvm)\b|node(?:_modules|:|\.js)|ERR_/i },
  ruby: {
    runs: /^(?:ruby|gem|bundler?|rails|rake|rbenv|rvm|ruby-\w+|jekyll)$/,
    speaks: /ruby|\bgem|bundle|rails|\.rb:/i,
  },
  r: { runs: /^(?:R|Rscript)$/, speaks: /^Error in |install\.packages|Execution halted|Rtools|\bCRAN\b/m },
  java: { runs: /^(?:javac?|mvnw?|gradlew?|lein|clj|clojure|sbt)$/, speaks: /java/i },
  docker: { runs: /^(?:docker(?:-compose)?|podman)$/, speaks: /docker|response from daemon/i },
  database: {
    runs: /^(?:psql|create(?:db|user)|pg_\w+|mysql\w*|mariadb|sqlite3|redis-\w+)$/,
    speaks:
      /p(?:ostgre)?sql|postgres|psycopg|\bPG|FATAL|sql|database|redis|relation "|role "|for user|:(?:5432|3306|6379)\b/i,
  },
} satisfies Record<string, Speaker>;

export type SpeakerName = keyof typeof SPEAKERS;

/** Those that ran or spoke. Undefined if a command is not known, as a script of the guide's own may start anything. */
export function speakersOf(programs: readonly string[], output: string): SpeakerName[] | undefined {
  const names = Object.keys(SPEAKERS) as SpeakerName[];
  const ran = (name: SpeakerName): boolean => programs.some((program) => SPEAKERS[name].runs.test(program));
  return names.some(ran) ? names.filter((name) => ran(name) || SPEAKERS[name].speaks.test(output)) : undefined;
}
