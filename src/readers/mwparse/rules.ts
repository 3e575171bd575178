import { fail } from "../../document/diagnostics.js";
import type { Position, Source } from "../../document/source.js";

export interface MwparseRule {
  token: string;
  /** For a rule of two columns, the token's replacement. */
  opening: string;
  closing?: string;
  /** Set by a fourth column `no`: nothing else is read inside it. */
  isClosed: boolean;
}

const SHAPES = {
  block: { least: 3, hint: "A block rule is: token, opening HTML, closing HTML and perhaps no, with tabs between." },
  inline: { least: 2, hint: "An inline rule is: token and replacement; or token, opening, closing and perhaps no." },
};

/** One of the two tables that define the language. */
export class RuleTable {
  private readonly rules = new Map<string, MwparseRule & { position: Position }>();
  /** Of the tokens that start with each character, the longest first. */
  private readonly lengths = new Map<string, number[]>();

  constructor({ file, text }: Source, kind: keyof typeof SHAPES) {
    const { least, hint } = SHAPES[kind];
    text.split("\n").forEach((line, index) => {
      if (line.trim() === "") return;
      const position = { file, line: index + 1, column: 1 };
      const refuse = (what: string, advice = hint): never =>
        fail("invalid-rule", position, `This rule ${what}.`, advice);
      const columns = line.split("\t");
      const [token = "", opening = "", closing, flag = "", ...extra] = columns;
      if (columns.length < least || extra.join("").trim()) refuse(`has ${columns.length} tab-separated column(s)`);
      if (token === "") refuse("has no token");
      if (!/^(no)?$/.test(flag.trim())) refuse(`has "${flag}" in its fourth column, where only "no" may stand`);
      const earlier = this.rules.get(token)?.position.line;
      if (earlier) refuse(`repeats the token "${token}" of line ${earlier}`, "Remove one of the two.");

      this.rules.set(token, { token, opening, closing, isClosed: flag.trim() === "no", position });
      const lengths = new Set([...(this.lengths.get(token.charAt(0)) ?? []), token.length]);
      this.lengths.set(
        token.charAt(0),
        [...lengths].sort((a, b) => b - a),
      );
    });
  }

  /** The rule with the longest token that stands at `offset`. */
  at(text: string, offset: number): MwparseRule | undefined {
    for (const length of this.lengths.get(text.charAt(offset)) ?? []) {
      const rule = this.rules.get(text.slice(offset, offset + length));
      if (rule) return rule;
    }
    return undefined;
  }
}
