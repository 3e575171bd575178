// Lines that call themselves errors, though the catalogue may not know them.

const LONGEST_LINE = 500;

const ERRORS = [
  // fatal: …   npm error …   TypeError: …   apt's E: …
  /^(?:[\w./-]+: )?(?:(?:[Ff]atal|FATAL|[Ee]rror|ERROR|panic|E)(?:: |\[)|ERROR \d|npm (?:ERR!|error)|Traceback \(|[\w.:]*[a-z](?:Error|Exception):)/,
  // Java, Ruby, R and Rust
  /^Exception in thread |\((?:\w+::)*\w+Error\)$|^(?:rake|(?:bin\/)?rails) aborted!|^Error in .* :|^Execution halted|^thread '.*' panicked/,
  // Builds and package managers
  /^(?:\[\w+\] )?BUILD FAIL|^make\S*: \*\*\* |\bERR_PNPM_|\bELIFECYCLE\b|^error (?:Command failed|An unexpected)|^Installer failed/,
  // Git, and Windows
  /^! \[(?:remote )?rejected\]|FullyQualifiedErrorId|^Error code: /,
];

const CRASHES = [
  /[Ss]egmentation fault|\(core dumped\)|\[BUG\]/,
  /^(?:zsh: )?(?:killed|bus error|illegal (?:hardware )?instruction|abort(?:ed| trap)?)(?:$|: \d| {2})/i,
  /^dyld(?:\[\d+\])?: |error while loading shared libraries/,
];

function fitsAny(patterns: readonly RegExp[], line: string): boolean {
  const start = line.trim().slice(0, LONGEST_LINE);
  return patterns.some((pattern) => pattern.test(start));
}

export function isCrash(line: string): boolean {
  return fitsAny(CRASHES, line);
}

export function isErrorLine(line: string): boolean {
  return fitsAny(ERRORS, line) || isCrash(line);
}
