import { folderOf, nameOf } from "../../document/paths.js";
import type { Source } from "../../document/source.js";
import { onceEach } from "../../once.js";
import type { ReadContext } from "../context.js";
import { DIRECTIVE_NAMES, DIRECTIVES } from "./directives/index.js";
import { is, parseRuby, type RubyFile, type Syntax } from "./prism.js";

export interface HelperMethod {
  node: Syntax.DefNode;
  file: RubyFile;
}

/** What a checkout's Ruby adds, by name. */
interface Additions {
  helpers: Map<string, HelperMethod>;
  /** From `alias_method :new, :old`. */
  aliases: Map<string, string>;
  constants: Map<string, { node: Syntax.Node; file: RubyFile }>;
}

function collect(node: Syntax.Node | null, file: RubyFile, found: Additions): void {
  if (is(node, "DefNode") && !node.receiver) found.helpers.set(node.name, { node, file });
  else if (is(node, "ConstantWriteNode")) found.constants.set(node.name, { node: node.value, file });
  else if (is(node, "ModuleNode") || is(node, "ClassNode")) collect(node.body, file, found);
  else if (is(node, "StatementsNode")) for (const inner of node.body) collect(inner, file, found);
  else if (is(node, "CallNode")) {
    const given = node.arguments_?.arguments_ ?? [];
    const [added, old] = given.map((one) => (is(one, "SymbolNode") ? one.unescaped.value : undefined));
    if (node.name === "alias_method" && added && old) found.aliases.set(added, old);
    // `private def name`
    else for (const inner of given) collect(inner, file, found);
  }
}

/** Only definitions are looked for, so whatever else the file holds is never a fault. */
const additionsIn = onceEach((source: Source): Additions => {
  const found: Additions = { helpers: new Map(), aliases: new Map(), constants: new Map() };
  const file = parseRuby(source);
  collect(file.program.statements, file, found);
  return found;
});

function looseName(name: string): string {
  return name.toLowerCase().replace(/\.rb$|[^a-z\d]/g, "");
}

/** The directives that a fork of the RailsBridge app adds in `lib/`. They are read as data, like `_helpers.step`. */
export class AddedRuby {
  constructor(
    private readonly context: ReadContext,
    /** The file being read, which for a partial may be in another site. */
    private readonly currentFile: () => string,
  ) {}

  /** A name that is one of our own directives keeps its meaning. */
  helper(name: string, from?: string): HelperMethod | undefined {
    return DIRECTIVE_NAMES.includes(name) ? undefined : this.find(({ helpers }) => helpers.get(name), from);
  }

  /** The name that an alias stands for. Any other stands for itself. */
  meaning(name: string): string {
    return (DIRECTIVES.has(name) ? undefined : this.find(({ aliases }) => aliases.get(name))) ?? name;
  }

  constant(name: string): { node: Syntax.Node; file: RubyFile } | undefined {
    return this.find(({ constants }) => constants.get(name));
  }

  private find<T>(pick: (additions: Additions) => T | undefined, from = this.currentFile()): T | undefined {
    const { checkout, root } = this.context;
    if (typeof checkout !== "object") return undefined;
    const files = checkout.list("lib/site_extensions");
    const sites = [nameOf(folderOf(from)), nameOf(root)].map(looseName);
    const extensions = sites.flatMap((site) =>
      files.filter((file) => file.endsWith(".rb") && looseName(file) === site),
    );
    for (const path of [...extensions.map((file) => `lib/site_extensions/${file}`), "lib/step.rb"]) {
      const source = checkout.open(path);
      const found = source && pick(additionsIn(source));
      if (found) return found;
    }
    return undefined;
  }
}
