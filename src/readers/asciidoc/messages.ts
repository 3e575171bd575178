// What goes between the reader and the thread that runs Asciidoctor.
import type { MessagePort } from "node:worker_threads";

/** One of Asciidoctor's blocks. Its words are HTML, with attributes and inline markup worked out. */
export interface AsciidocBlock {
  /** Asciidoctor's name for its kind, or `term`, `row` or `cell`. */
  context: string;
  /** Its `id`, `style`, `role`, `language`, options and the like. */
  attributes: Record<string, string>;
  title?: string;
  html?: string;
  blocks: AsciidocBlock[];
  /** Set for an included file. */
  file?: string;
  line?: number;
}

export interface AsciidocJob {
  file: string;
  text: string;
  attributes: Record<string, string>;
}

export interface IncludeQuestion {
  target: string;
  attributes: Record<string, string>;
  /** The included files that led to it. It is written in the last, or with none in the page. */
  files: string[];
  line: number;
}

/** The lines that stand in an include's place. */
export interface IncludeAnswer {
  text: string;
  file: string;
  line: number;
}

export interface ParsedAsciidoc {
  document: AsciidocBlock;
  complaints: { text: string; file?: string; line?: number }[];
}

export type FromWorker =
  { include: IncludeQuestion } | { outcome: ParsedAsciidoc } | { fault: string } | { isReady: true };

export interface ThreadLink {
  port: MessagePort;
  /** Raised after each message, which wakes the reader. */
  sent: Int32Array;
}
