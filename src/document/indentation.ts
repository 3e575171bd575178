/** `value` less the indentation that all its lines share. Blank lines have no say. */
export function dedent(value: string): string {
  const lines = value.split("\n");
  let shared: string | undefined;
  for (const line of lines) {
    const width = line.search(/[^ \t]/);
    if (width === -1) continue;
    shared ??= line.slice(0, width);
    let common = 0;
    while (common < shared.length && shared[common] === line[common]) common++;
    shared = shared.slice(0, common);
    if (shared === "") return value;
  }
  return lines.map((line) => line.slice(shared?.length)).join("\n");
}

export function trimBlankLines(value: string): string {
  const firstVisible = value.length - value.trimStart().length;
  if (firstVisible === value.length) return "";
  const end = value.indexOf("\n", value.trimEnd().length);
  return value.slice(value.lastIndexOf("\n", firstVisible) + 1, end === -1 ? undefined : end);
}

/** A code block as it is shown. */
export function tidyCode(value: string): string {
  return dedent(trimBlankLines(value));
}
