import { setFlagsFromString } from "node:v8";

/**
 * Reading a guide is over before V8's deepest inlining pays off, and compiling it takes a core and much memory.
 * A server needs that inlining: without it, a cached page takes a tenth longer.
 */
export function tuneForReading(): void {
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
}

/** V8 lets the heap grow to four times what is in use, and adds 48 MB for new objects. A small host has no room. */
export function tuneForSmallHosts(): void {
  setFlagsFromString("--heap-growing-percent=20");
  setFlagsFromString("--semi-space-growth-factor=1");
}
