import { Html5Converter } from "@asciidoctor/core";
import { shellOfLanguage } from "../../shell/programs.js";
import type { AsciidocBlock } from "./messages.js";

// biome-ignore lint/suspicious/noExplicitAny: each kind of node has other members, and the package types few of them
type Parsed = any;

function plainAttributes(attributes: object): Record<string, string> {
  const entries = Object.entries(attributes).filter(
    ([, value]) => typeof value === "string" || typeof value === "number",
  );
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
}

function quoted(value: unknown = ""): string {
  return `"${String(value ?? "").replaceAll('"', "&quot;")}"`;
}

/**
 * Asciidoctor works attributes and footnotes out while it converts, so its tree is taken then. Each block is converted
 * to its number in `made`, and what is inline to HTML.
 */
export class TreeConverter extends Html5Converter {
  private readonly made: AsciidocBlock[] = [];

  blocksIn(numbers: string | null): AsciidocBlock[] {
    return (numbers?.match(/\d+/g) ?? []).flatMap((number) => this.made[Number(number)] ?? []);
  }

  override async convert(node: Parsed, transform?: string | null): Promise<string> {
    if (node.isInline()) return this.inlineHtml(node) ?? String((await super.convert(node, transform)) ?? "");
    return String(this.made.push(await this.blockOf(node)) - 1);
  }

  /** Addresses stay as they were written, since only the reader knows what they start from. */
  private inlineHtml(node: Parsed): string | undefined {
    const { context, type, text, attributes, document } = node;
    if (context === "image" && type === "icon") return "";
    if (context === "image") {
      const image = `<img src=${quoted(node.target)} data-folder=${quoted(document.getAttribute("imagesdir"))} alt=${quoted(node.getAlt())}>`;
      return attributes.link ? `<a href=${quoted(attributes.link)}>${image}</a>` : image;
    }
    if (context === "callout") {
      // Only in a comment does a number do no harm to what is copied. A shell may not take comments.
      const isSafe =
        typeof attributes.guard === "string" &&
        attributes.guard &&
        !shellOfLanguage(node.parent.getAttribute("language", "sh"));
      return isSafe ? `${attributes.guard}(${text})` : "";
    }
    if (context === "quoted" && /math$/.test(type))
      return `<code class="language-${type === "latexmath" ? "math" : type}">${text}</code>`;
    if (context !== "anchor" || type !== "xref") return undefined;
    if (attributes.path) return `<a data-kind="page" href=${quoted(node.target)}>${text ?? ""}</a>`;
    return document.catalog.refs[attributes.refid]
      ? undefined
      : `<a data-kind="label" href=${quoted(attributes.refid)}>${text ?? ""}</a>`;
  }

  private async blockOf(node: Parsed): Promise<AsciidocBlock> {
    const { context, id, style, level, sourceLocation, document } = node;
    const own = { ...node.attributes, id, style, level, imagesdir: document.getAttribute("imagesdir") };
    const block = {
      context,
      attributes: plainAttributes(own),
      file: sourceLocation?.file ?? undefined,
      line: sourceLocation?.lineno,
    };
    const title =
      context === "document" ? (node.hasHeader() ? node.header.title : undefined) : (node.title ?? undefined);
    return { ...block, title, blocks: [], ...(await this.contentOf(node)) };
  }

  private async contentOf(node: Parsed): Promise<Partial<AsciidocBlock>> {
    if (node.context === "table") return { blocks: await this.rowsOf(node) };
    if (node.context === "dlist")
      return {
        blocks: await this.itemsOf(
          node.items.flat(2).filter(Boolean),
          new Set(node.items.flatMap(([terms]: Parsed) => terms)),
        ),
      };
    if (/^(u|o|co)list$/.test(node.context)) return { blocks: await this.itemsOf(node.items) };
    const content = await node.content();
    if (node.contentModel !== "compound") return { html: content ?? undefined };
    const notes = node.context === "document" && !node.parentDocument ? node.footnotes : [];
    const footnotes = notes.map(({ index, text }: Parsed) => ({
      context: "footnote",
      attributes: { index: `${index}` },
      html: text,
      blocks: [],
    }));
    return { blocks: [...this.blocksIn(content), ...footnotes] };
  }

  private async itemsOf(items: Parsed[], terms = new Set()): Promise<AsciidocBlock[]> {
    const blocks: AsciidocBlock[] = [];
    for (const item of items)
      blocks.push({
        ...(await this.blockOf(item)),
        ...(terms.has(item) && { context: "term" }),
        html: item.text ?? undefined,
      });
    return blocks;
  }

  private async rowsOf(table: Parsed): Promise<AsciidocBlock[]> {
    const rows: AsciidocBlock[] = [];
    for (const [part, own] of table.rows.bySection()) {
      for (const row of own) {
        const cells: AsciidocBlock[] = [];
        for (const cell of row) cells.push(await this.cellOf(cell, part === "head"));
        rows.push({ context: "row", attributes: { part }, blocks: cells });
      }
    }
    return rows;
  }

  private async cellOf(cell: Parsed, isHead: boolean): Promise<AsciidocBlock> {
    const { style, colspan, rowspan } = cell;
    const leaf =
      (context: string) =>
      (html: string): AsciidocBlock => ({ context, attributes: {}, html, blocks: [] });
    const blocks =
      isHead || style === "literal"
        ? [leaf(isHead ? "paragraph" : "literal")(cell.text)]
        : style === "asciidoc"
          ? this.blocksIn(await cell.content())
          : (await cell.content()).map(leaf("paragraph"));
    return {
      context: "cell",
      attributes: plainAttributes({ colspan, rowspan }),
      blocks,
      file: cell.file ?? undefined,
      line: cell.lineno ?? undefined,
    };
  }
}
