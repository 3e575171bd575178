const BOILERPLATE =
  /^(CONTRIBUTING|CONTRIBUTORS|LICEN[CS]E|COPYING|NOTICE|CODE[_-]OF[_-]CONDUCT|CHANGELOG|CHANGES|HISTORY|SECURITY|SUPPORT|AUTHORS|MAINTAINERS|GOVERNANCE|CITATION|CODEOWNERS|AGENTS|CLAUDE|SUMMARY|LANGS|(ISSUE|PULL_REQUEST)_TEMPLATE|404)([.-][\w.-]+)?\.\w+$/;

/** Whether it is one of the pages that every repository has, which are no part of its guide. */
export function isBoilerplate(fileName: string): boolean {
  return BOILERPLATE.test(fileName);
}

export function isReadme(fileName: string): boolean {
  return /^readme\./i.test(fileName);
}
