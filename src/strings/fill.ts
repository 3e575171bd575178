export type Blanks = Record<string, string | number | undefined>;

/** The form for a count, of forms written as `one:step|steps`. The one with no category serves all the others. */
function pluralForm(forms: string, count: number, language: string): string {
  const category = `${new Intl.PluralRules(language).select(count)}:`;
  const all = forms.split("|");
  return all.find((form) => form.startsWith(category))?.slice(category.length) ?? all.at(-1) ?? "";
}

/** A catalogue string with its `{names}` filled in, and a form chosen for each `{count|one:step|steps}`. */
export function fill(template: string, values: Blanks, language = "en"): string {
  return template.replace(/\{(\w+)(?:\|([^{}]*))?\}/g, (written, name, forms) => {
    if (!Object.hasOwn(values, name)) return written;
    return forms === undefined ? `${values[name]}` : pluralForm(forms, Number(values[name]), language);
  });
}
