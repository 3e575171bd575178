import { element, text, wordsOf } from "../../../document/nodes.js";
import { labelHeading, option } from "../../../document/parts.js";
import type { Node } from "../../../document/tree.js";
import { systemsInLabel } from "../../../machine/labels.js";
import { type ContainerCall, contentOnly, details } from "../../blocks/containers.js";
import { fromElement } from "../../html/from-element.js";
import { type Dialect, spanning, spelled } from "../marks.js";
import { parseOptions } from "../options.js";

/** `<!--sec data-title="Install: Windows" data-id="windows" ces-->` */
const SECTION = /<!--\s*sec\s((?:[^<>]|<(?!!)){0,1000}?)ces\s*-->/y;

/** A section with a title and an anchor. It starts closed only if its author said so. */
function section(call: ContainerCall): Node {
  const { options, heading = labelHeading([], call.position), children, position } = call;
  if (options["data-id"]) heading.attributes.id = options["data-id"];
  if (options["data-collapse"] === "true" || systemsInLabel(wordsOf(heading))) return details({ ...call, heading });
  return { type: "section", kind: "titled", title: wordsOf(heading), heading, children, position };
}

function linkTo({ options: { url, src }, children, position }: ContainerCall): Node[] {
  const href = url ?? src;
  if (href === undefined) return children;
  return [element("p", [fromElement("a", { href }, [text(href, position)], position)], position), ...children];
}

export const GITBOOK: Dialect = {
  spellings: [
    spelled("<", SECTION, ([, written = ""]) => {
      const options = parseOptions(written);
      return { role: "open", family: "sec", name: "sec", title: options["data-title"], options };
    }),
    spelled("<", /<!--\s*endsec\s*-->/y, () => ({ role: "close", family: "sec" })),
    spanning("{", /\{%\s*filename\s*%\}/y, /\{%\s*endfilename\s*%\}/g, (title) => ({ role: "caption", title })),
  ],
  containers: {
    sec: section,
    embed: linkTo,
    file: linkTo,
    "content-ref": contentOnly,
    stepper: contentOnly,
    step({ children, position }) {
      const [first, ...rest] = children;
      const step = first?.type === "heading" ? option(first, rest) : option(labelHeading([], position), children);
      return { ...step, kind: "step" };
    },
    code: ({ heading, children }) =>
      children.map((node) =>
        heading && (node.type === "code" || node.type === "command") ? { ...node, caption: wordsOf(heading) } : node,
      ),
  },
};
