import { closeSync, constants, openSync } from "node:fs";
import type { Duplex } from "node:stream";
import { load } from "../../installation.js";

/** What node-pty's `open` gives, which its types leave out. */
interface Pair {
  master: Duplex;
  slave: Duplex;
  ptsName: string;
}

/** Wide enough that no program breaks its lines. */
export const COLUMNS = 500;

/** A pseudo-terminal, for programs that ask only there, or that hold their output back elsewhere. */
export class Terminal {
  onText: ((text: string) => void) | undefined;
  readonly device: string;
  private readonly screen: Duplex;
  /** A terminal that nobody has open hangs up. */
  private readonly holder: number;

  private constructor({ master, slave, ptsName }: Pair) {
    this.device = ptsName;
    this.holder = openSync(ptsName, constants.O_RDWR | constants.O_NOCTTY);
    // This stream would read what is typed before the command could.
    slave.destroy();
    this.screen = master.on("data", (text: string) => this.onText?.(text)).on("error", () => {});
  }

  /** Undefined where the optional package is missing, or the system has no such terminals. */
  static open(): Terminal | undefined {
    try {
      return new Terminal(load("@lydell/node-pty").open({ cols: COLUMNS, rows: 50 }));
    } catch {
      return undefined;
    }
  }

  type(text: string): void {
    this.screen.write(text);
  }

  close(): void {
    this.screen.destroy();
    closeSync(this.holder);
  }
}
