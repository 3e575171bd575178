import { element, isElement, oneLine, text } from "../../../document/nodes.js";
import { type Callout, NAMED_SECTIONS, type Node, type Section } from "../../../document/tree.js";
import { partForMachines } from "../../page-systems.js";
import type { Directives, StepCall, StepDirective } from "../directive.js";
import { writeElement } from "./html.js";

function proseAndBlock(call: StepCall): Node[] {
  return [...call.markdown(0), ...call.children()];
}

function prose(name: string): StepDirective {
  return {
    usage: `${name} "Some *Markdown*"`,
    takes: [0, 1],
    // The original draws an icon by the last two.
    options: ["os", "class", "icon", "inner_class"],
    block: true,
    run(call) {
      const systems = call.systems();
      const nodes = systems ? [partForMachines(proseAndBlock(call), systems, call.position)] : proseAndBlock(call);
      const classes = call.option("class");
      return call.emit(classes ? element("div", nodes, call.position, { class: classes }) : nodes);
    },
  };
}

function callout(call: StepCall, kind: Callout["kind"], children: Node[], title?: string): undefined {
  return call.emit({ type: "callout", kind, title, children, position: call.position });
}

function section(
  name: string,
  kind: Section["kind"],
  read = (call: StepCall): Node[] => call.children(),
): StepDirective {
  const isTitled = kind === "titled" || kind === "column";
  return {
    usage: isTitled ? `${name} "title" do … end` : `${name} do … end`,
    takes: [isTitled ? 1 : 0, isTitled || kind === "verify" ? 1 : 0],
    block: true,
    run: (call) =>
      call.emit({ type: "section", kind, title: oneLine(call.text(0)), children: read(call), position: call.position }),
  };
}

/** One paragraph's content, or else the blocks as they are. */
function unwrapped(nodes: Node[]): Node[] {
  const [first] = nodes;
  return nodes.length === 1 && isElement(first, "p") ? first.children : nodes;
}

export const TEXT_DIRECTIVES: Directives = {
  ...Object.fromEntries(NAMED_SECTIONS.map((kind) => [kind, section(kind, kind)])),
  verify: section("verify", "verify"),
  section: section("section", "titled"),
  situation: section("situation", "titled", (call) => call.site.page.withNewCount(false, () => call.children())),
  option_half: section("option_half", "column"),
  half_width: section("half_width", "column"),
  note: prose("note"),
  message: prose("message"),
  markdown: prose("markdown"),
  important: {
    usage: 'important "Some *Markdown*", or important "lead" do … end',
    takes: [0, 1],
    block: true,
    run(call) {
      if (!call.site.block || !call.has(0)) return callout(call, "important", proseAndBlock(call));
      const lead = call
        .markdown(0)
        .map((node) =>
          isElement(node, "p") ? { ...node, children: [element("strong", node.children, node.position)] } : node,
        );
      return callout(call, "important", [...lead, ...call.children()]);
    },
  },
  tip: {
    usage: 'tip "Some *Markdown*", or tip "title" do … end',
    takes: [0, 1],
    block: true,
    run: (call) =>
      call.site.block
        ? callout(call, "tip", call.children(), oneLine(call.text(0)) || undefined)
        : callout(call, "tip", call.markdown(0)),
  },
  discussion_box: {
    usage: 'discussion_box "title", "Some *Markdown*"',
    takes: [1, 2],
    block: true,
    run: (call) => callout(call, "discussion", [...call.markdown(1), ...call.children()], oneLine(call.text(0))),
  },
  error_box: {
    usage: 'error_box "The error\'s text"',
    takes: [1, 1],
    run: (call) => callout(call, "error", [element("p", [text(call.code(0), call.position)], call.position)]),
  },
  yay: {
    usage: 'yay "You did it!"',
    takes: [0, 1],
    block: true,
    run: (call) => callout(call, "yay", proseAndBlock(call)),
  },
  todo: {
    usage: 'todo "What is left to write"',
    takes: [1, 1],
    run: (call) =>
      call.emit({ type: "todo", children: [text(call.text(0).trim(), call.position)], position: call.position }),
  },
  goal: {
    usage: 'goal "Some *Markdown*"',
    takes: [0, 1],
    block: true,
    run(call) {
      const item = element("li", unwrapped(proseAndBlock(call)), call.position);
      const { last } = call.site.page;
      if (last?.type !== "element" || last.attributes.class !== "goal-list") {
        return call.emit(element("ul", [item], call.position, { class: "goal-list" }));
      }
      last.children.push(item);
      return null;
    },
  },
  details: {
    usage: 'details "summary" do … end',
    takes: [0, 1],
    options: "any",
    block: true,
    run(call) {
      const { position } = call;
      // Without a summary it is HTML's own element, whose block calls `summary`.
      if (!call.has(0)) return writeElement(call, "details");
      if (call.options.size > 0) call.refuse("takes no options beside a summary");
      return call.emit({ type: "details", summary: oneLine(call.text(0)), children: call.children(), position });
    },
  },
  site_desc: {
    usage: 'site_desc "site-name", "Some *Markdown*"',
    takes: [1, 2],
    run: (call) =>
      call.emit({ type: "siteCard", site: call.text(0), children: call.markdown(1), position: call.position }),
  },
};
