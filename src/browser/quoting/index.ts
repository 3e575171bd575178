// What knows a shell's quotes is a fifth of the reader's script, so only a page with a use for it loads it.
import { filledIn, writtenAt } from "../../shell/filling.js";
import { withLinesJoined } from "../../shell/quoting.js";

const QUOTING = { filledIn, writtenAt, withLinesJoined };

export type Quoting = typeof QUOTING;

window.steplistQuoting = QUOTING;
