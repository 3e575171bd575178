import { fail } from "../../document/diagnostics.js";
import { tidyCode } from "../../document/indentation.js";
import { oneLine } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { parseSystems } from "../page-systems.js";
import { type Fragment, fragmentAt, textOf, trimmed } from "./fragments.js";
import { decodeEntities } from "./html-tags.js";
import type { TemplateUse } from "./template-arguments.js";
import type { Held } from "./wiki-page.js";

interface BuiltInCall extends TemplateUse {
  prose(): Node[];
  code: string;
  option(name: string): string | undefined;
}

function builtIn(options: string[], make: (call: BuiltInCall) => Node[]): (use: TemplateUse) => Held {
  return (use) => {
    const { page, position } = use;
    const plain = (fragments: Fragment[]): string => decodeEntities(page.release(textOf(fragments), position));
    // Commands are full of "=" and "|". Whatever is not an option is the text, just as it was written.
    const content = use.arguments
      .filter(({ key }) => !options.includes(key))
      .flatMap(({ key, value, whole }, index) => [
        ...(index > 0 ? [fragmentAt("|", position)] : []),
        ...(key === "1" ? value() : whole()),
      ]);
    const code = tidyCode(plain(content)).trimEnd();
    const option = (name: string): string | undefined => {
      const given = use.arguments.findLast(({ key }) => key === name);
      return given && plain(given.value());
    };
    const prose = (): Node[] => page.blocks(trimmed(content), position);
    return { text: code, pieces: () => make({ ...use, code, option, prose }) };
  };
}

function command({ code, option, position }: BuiltInCall): Node[] {
  const [os, manual] = [option("os"), option("manual")];
  if (manual !== undefined && !/^(true|false)$/.test(manual)) {
    fail("wrong-arguments", position, `"manual" cannot be "${manual}".`, "Write manual=true or manual=false.");
  }
  const systems = os === undefined ? undefined : parseSystems(os.match(/[^\s,]+/g) ?? [], position);
  const isManual = manual === undefined ? undefined : manual === "true";
  return [{ type: "command", program: "shell", text: code, manual: isManual, systems, position }];
}

/** These give the same nodes as the StepFile directives. */
export const BUILT_IN_TEMPLATES: Record<string, (use: TemplateUse) => Held> = {
  note: builtIn([], ({ prose }) => prose()),
  tip: builtIn(["title"], ({ prose, option, position }) => [
    { type: "callout", kind: "tip", title: oneLine(option("title") ?? "") || undefined, children: prose(), position },
  ]),
  warning: builtIn([], ({ prose, position }) => [{ type: "callout", kind: "important", children: prose(), position }]),
  console: builtIn(["os", "manual"], command),
  result: builtIn([], ({ code, position }) => [{ type: "result", expected: [{ parts: [code] }], position }]),
};
