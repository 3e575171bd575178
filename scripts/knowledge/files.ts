// Reads the files in knowledge/, and checks each against its schema.
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { LineCounter, parseDocument } from "yaml";
import type { ZodType } from "zod";

export const KNOWLEDGE = fileURLToPath(new URL("../../knowledge", import.meta.url));

/** A mistake in one of the files. Its message has the file and the line. */
export class KnowledgeError extends Error {}

export function readOne<Data>(path: string, schema: ZodType<Data>): Data {
  const lineCounter = new LineCounter();
  const document = parseDocument(readFileSync(path, "utf8"), { lineCounter, prettyErrors: false });
  const refuse = (offset: number, message: string): never => {
    throw new KnowledgeError(`${path}:${lineCounter.linePos(offset).line}: ${message} See docs/knowledge.md.`);
  };
  const [broken] = document.errors;
  if (broken) refuse(broken.pos[0], `${broken.message}.`);
  const result = schema.safeParse(document.toJS());
  const [issue] = result.error?.issues ?? [];
  if (!issue) return result.data as Data;
  const keys = [...issue.path, ...("keys" in issue ? issue.keys.slice(0, 1) : [])];
  const nodes = keys.map((_, at) => document.getIn(keys.slice(0, at + 1), true) as { range?: number[] } | undefined);
  return refuse(nodes.findLast(Boolean)?.range?.[0] ?? 0, `${keys.join(".") || "This file"}: ${issue.message}.`);
}

/** The files of one folder, by their names less the extension. JSON is read as the YAML that it also is. */
export function readFolder<Data>(folder: string, schema: ZodType<Data>): Map<string, Data> {
  const files = readdirSync(folder).filter((file) => !file.startsWith("."));
  return new Map(files.sort().map((file) => [parse(file).name, readOne(join(folder, file), schema)]));
}
