import { labelHeading } from "../../document/parts.js";
import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import type { ReadContext } from "../context.js";
import type { Container, Options } from "./containers.js";
import type { Included } from "./includes.js";

/** What a directive may ask of the reader whose page it stands in. */
export interface PageParser {
  context: ReadContext;
  /** `line` is where the text starts in the file. */
  blocks(text: string, line: number): Node[];
  inline(text: string, position: Position): Node[];
  include(included: Included, position: Position): Node[];
  /** The language of code that names none. */
  language?: string;
}

export interface DirectiveCall {
  /** In lower case. */
  name: string;
  argument: string;
  options: Options;
  /** Less its indentation, with the line that it starts on. */
  body: string;
  line: number;
  position: Position;
  reader: PageParser;
}

export type Directive = (call: DirectiveCall) => Node | Node[];

export function contentOf({ reader, body, line }: DirectiveCall): Node[] {
  return body.trim() === "" ? [] : reader.blocks(body, line);
}

/** A container as a directive, whose argument is its title. */
export function titled(container: Container, childrenOf = contentOf): Directive {
  return (call) => {
    const { name, argument: title, options, position, reader } = call;
    const heading = title ? labelHeading(reader.inline(title, position), position) : undefined;
    return container({ name, options, heading, title, children: childrenOf(call), position });
  };
}
