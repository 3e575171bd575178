/** A catalogue string with its `{names}` filled in. */
export function fill(template: string, values: Record<string, string | number | undefined>): string {
  return template.replace(/\{(\w+)\}/g, (written, name) => (Object.hasOwn(values, name) ? `${values[name]}` : written));
}
