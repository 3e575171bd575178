import type { System } from "../../document/systems.js";

/** What is known of a tool that workshops install. Its key in a table is its name in the check-up. */
export interface Tool {
  /** What titles and sentences call it, besides its key, in lower case. */
  names?: string;
  /** What package managers call it, besides its key, in lower case. winget's ids are among these. */
  packages?: string;
  /** Any one of these will do. By default its key; none for an app with no command. */
  programs?: string[];
  /** Those on Windows, where they differ. */
  onWindows?: string[];
  /** What follows its program to ask for its version. By default `--version`. With null, it is only looked for. */
  ask?: string | null;
  /** Part of the address of its installer, or of its install script. */
  from?: string;
  /** Its name in a Mac's Applications, and its folder among Windows' programs. */
  app?: { mac?: string; windows?: string };
  /** The systems that have it, unless all do. */
  only?: System[];
  /** Other tools that come with it. */
  brings?: string[];
  /** An `editor` is a matter of taste, and most laptops have what is `common` already. */
  kind?: "editor" | "common";
}

export type Tools = Record<string, Tool>;
