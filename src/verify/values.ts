import { didYouMean } from "../document/suggest.js";
import type { Program } from "../document/tree.js";
import type { Guide } from "../project/model.js";
import { allFieldsOf, fieldsOf } from "../project/recipes.js";
import { type FieldValue, isValid, type Spot, withoutValues } from "../shell/fields.js";
import { filledIn } from "../shell/filling.js";
import { UsageError } from "../usage-error.js";
import type { Task } from "./task.js";

/** The values that `--set` gave to fields. A field with none keeps its placeholder as its value. */
export class FieldValues {
  private readonly secrets: FieldValue[] = [];

  constructor(
    private readonly given: ReadonlyMap<string, string>,
    guides: readonly Guide[],
    private readonly program: Program,
  ) {
    const fields = given.size > 0 ? guides.flatMap(allFieldsOf) : [];
    for (const [name, value] of given) {
      const named = fields.filter((field) => field.name === name);
      const hint = didYouMean(
        name,
        fields.map((field) => field.name),
        "Declare it under fields: in site.yml.",
      );
      if (named.length === 0) throw new UsageError(`There is no field "${name}" to set. ${hint}`);
      for (const field of named) {
        if (!isValid(field, value))
          throw new UsageError(`The value for "${name}" does not fit its pattern, ${field.pattern}`);
        if (field.secret) this.secrets.push([field, value]);
      }
    }
  }

  readonly valueAt = ({ field, placeholder }: Spot): string => this.given.get(field.name) ?? placeholder;

  fill({ page }: Task, text: string, program?: Program): string {
    return filledIn(text, fieldsOf(page), this.valueAt, program);
  }

  /** A task with its text as logs and reports show it. */
  shown(task: Task): Task {
    const openValue = ({ field }: Spot): string | undefined => (field.secret ? undefined : this.given.get(field.name));
    return { ...task, text: filledIn(task.text, fieldsOf(task.page), openValue, task.commands && this.program) };
  }

  withoutSecrets(text: string): string {
    return withoutValues(text, this.secrets);
  }
}
