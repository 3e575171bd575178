/** The language to highlight a file in, as far as its name says. */
export function languageOfFile(path: string): string | undefined {
  const name = path.toLowerCase().split(/[\\/]/).at(-1) ?? "";
  if (/^(gemfile|rakefile)$|\.(step|rake|ru)$/.test(name)) return "ruby";
  if (/^\.(bash|zsh)(rc|_profile)$|^\.z?profile$/.test(name)) return "bash";
  return /[^.]+$/.exec(name.slice(-40))?.[0];
}
