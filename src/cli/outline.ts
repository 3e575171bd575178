import { join } from "node:path";
import { checkOverrides } from "../authoring/check/outline.js";
import type { OutlineRow } from "../authoring/outline.js";
import { instructionItems, outlineOf, outlineRows } from "../authoring/outline.js";
import { openHome } from "../authoring/single-page.js";
import { distinct, isError } from "../document/diagnostics.js";
import { isInFolder } from "../document/paths.js";
import { startOf } from "../document/source.js";
import { type ToolItem, toolItems } from "../features/checkup/report.js";
import { wayItems } from "../features/way/report.js";
import { statOf } from "../files/stored-file.js";
import type { Machine, MachineName } from "../machine/machine.js";
import { listedPagesOf } from "../project/contents/index.js";
import type { FolderKind } from "../project/discover/folder-kind.js";
import { allGuides } from "../project/guides.js";
import { openProject } from "../project/load.js";
import type { Guide, Page } from "../project/model.js";
import { machineInGuide } from "../project/page-machines.js";
import { summaryOf } from "../project/page-reading.js";
import { titleOf } from "../project/pages.js";
import { harmless } from "../verdict/terminal-text.js";
import { findStart } from "../verify/start.js";
import { printFileFindings } from "./findings.js";
import { openSites } from "./folders.js";
import { EXIT, fromHere, paint, print } from "./terminal.js";

interface OutlineOptions {
  os?: MachineName;
  json?: boolean;
  way?: boolean;
  tools?: boolean;
  as?: FolderKind;
}

/** A guide's pages in the order of its contents, or all the pages in a folder of it. */
function pagesAt(target: string, as: FolderKind | undefined): Page[] {
  const folder = [target, join("sites", target)].find((path) => statOf(path)?.isDirectory());
  if (folder === undefined) return [findStart(target, as).page];
  const whole = openProject(folder, { as });
  const { guide, folder: inner } = openHome(folder, {});
  const isInner = !whole.checkout && as !== "sites" && inner !== guide.root;
  const guides = isInner ? guide.languages : allGuides(openSites(folder, { as }));
  return guides.flatMap(listedPagesOf).filter((page) => !page.standsFor && (!isInner || isInFolder(inner, page.file)));
}

function printRows(rows: OutlineRow[]): void {
  const width = rows.reduce((widest, { place }) => Math.max(widest, place.length), 4);
  for (const { place, depth, what, reason } of rows) {
    const [kind = "", rest = ""] = harmless(what).split(/(?<=^\w+)\b/);
    const isQuiet = kind === "text" || kind === "code";
    print(
      `${paint("dim", harmless(place).padStart(width))}  ${"  ".repeat(depth)}${paint(isQuiet ? "dim" : "bold", kind)}${rest}  ${paint("dim", `(${harmless(reason)})`)}`,
    );
  }
  if (rows.length === 0) print("  It has no headings or blocks.");
}

/** Prints a list for each guide that the pages are in. */
function printLists<Item>(
  pages: Page[],
  name: string,
  options: OutlineOptions,
  itemsOf: (guide: Guide, machine: Machine) => Item[],
  rowOf: (item: Item) => [kind: string, what: string, reason: string],
): number {
  const guides = [...new Set(pages.map(({ guide }) => guide))];
  const lists = guides.map((guide) => ({
    guide,
    items: itemsOf(guide, options.os ? machineInGuide(guide, options.os) : {}),
  }));
  if (options.json)
    print(
      JSON.stringify(
        lists.map(({ guide, items }) => ({ guide: guide.name, language: guide.language, [name]: items })),
        null,
        2,
      ),
    );
  for (const [at, { guide, items }] of options.json ? [] : lists.entries()) {
    print(
      `${at > 0 ? "\n" : ""}${paint("bold", harmless(guide.title))}  ${paint("dim", `(${harmless(guide.folder || guide.name)})`)}`,
    );
    for (const [kind, what, reason] of items.map(rowOf))
      print(
        `  ${paint(/^(way|choice|required)$/.test(kind) ? "bold" : "dim", kind.padEnd(11))}  ${harmless(what)}  ${paint("dim", `(${harmless(reason)})`)}`,
      );
  }
  const findings = distinct(guides.flatMap(({ settings }) => settings.diagnostics));
  if (guides[0]) printFileFindings(guides[0].project, findings);
  return findings.some(isError) ? EXIT.findings : EXIT.success;
}

function toolRow({ need, tool, at_least, at_most, checks, reason, file, line }: ToolItem): [string, string, string] {
  const notes = [
    at_least && `at least ${at_least}`,
    at_most && `at most ${at_most}`,
    checks.length === 0 && "not checked",
  ].filter(Boolean);
  return [need, tool + (notes.length > 0 ? `  [${notes.join("; ")}]` : ""), `${reason}, at ${file}:${line}`];
}

export function outline(target: string, options: OutlineOptions): number {
  const { os, json, as } = options;
  const pages = pagesAt(target, as);
  if (options.tools) return printLists(pages, "tools", options, toolItems, toolRow);
  if (options.way)
    return printLists(pages, "way", options, wayItems, ({ place, page, title, reason }) => [
      place,
      `${page}  ${title}`,
      reason,
    ]);
  const outlines = pages.map((page) => {
    const { project } = page.guide;
    const items = outlineOf(page, os && machineInGuide(page.guide, os));
    const faults = [...page.guide.settings.diagnostics, ...summaryOf(page).diagnostics].filter(isError);
    return {
      page,
      items,
      path: fromHere(project.store.root, startOf(page.file)).file,
      findings: [...faults, ...checkOverrides(page)],
    };
  });
  if (json)
    print(
      JSON.stringify(
        outlines.map(({ page, items }) => ({
          page: page.name,
          file: page.file,
          title: titleOf(page),
          items,
          instructions: instructionItems(page),
        })),
        null,
        2,
      ),
    );
  for (const [at, { page, path, items }] of json ? [] : outlines.entries()) {
    print(
      `${at > 0 ? "\n" : ""}${paint("bold", harmless(path))}  ${paint("dim", `("${harmless(page.name)}" under outline in site.yml)`)}`,
    );
    printRows(outlineRows(items, page));
  }
  const findings = distinct(outlines.flatMap((one) => one.findings));
  if (pages[0]) printFileFindings(pages[0].guide.project, findings);
  return findings.some(isError) ? EXIT.findings : EXIT.success;
}
