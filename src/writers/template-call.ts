import { fail } from "../document/diagnostics.js";
import type { Node, TemplateCall } from "../document/tree.js";

/** Calls a template that was handed to the library, with its arguments written by `write`. */
export function callTemplate(call: TemplateCall, format: "html" | "text", write: (nodes: Node[]) => string): string {
  const positional = call.positional.map(write);
  const named = Object.fromEntries(Object.entries(call.named).map(([name, nodes]) => [name, write(nodes)]));
  try {
    return String(call.render(format, positional, named) ?? "");
  } catch (thrown) {
    const cause = thrown instanceof Error ? thrown.message : String(thrown);
    return fail("template-failed", call.position, `This template's function failed: ${cause}.`, "Check its arguments.");
  }
}
