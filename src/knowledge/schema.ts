// What the files in knowledge/ may hold. Only the build and the tests load this. docs/knowledge.md explains each key.
import { z } from "zod";
import { SYSTEMS } from "../document/systems.js";

/** One, or a list of them. */
function some<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.preprocess((given) => (Array.isArray(given) ? given : [given]), z.array(item));
}

function isPattern(source: string): boolean {
  try {
    return RegExp(source.replace(/^\(\?i\)/, "")) instanceof RegExp;
  } catch {
    return false;
  }
}

const texts = some(z.string().min(1));
const systems = z.array(z.enum(SYSTEMS));
const patterns = some(z.string().refine(isPattern, "is not a regular expression"));
export const patternWithExample = z.strictObject({ pattern: patterns, example: texts });

/** What people write or type: `git (checkout|switch) [-b ]<word>`. */
const phrase = z.union([
  z.string().min(1),
  z.strictObject({ each: texts, in: z.string().includes("…") }),
  z.strictObject({ runs: texts, without: texts }),
  patternWithExample,
]);
const phrases = some(phrase);

const errorExample = z.union([
  z.string().transform((output) => ({ output, on: undefined, after: undefined })),
  z.strictObject({ output: z.string(), on: z.enum([...SYSTEMS, "wsl"]).optional(), after: z.string().optional() }),
]);

/** A cause comes before what follows from it. */
export const ERROR_RANKS = ["typing", "cause", "program", "connection", "own-words", "general"] as const;

const knownError = z
  .strictObject({
    name: z.string(),
    sign: patterns.optional(),
    missing: phrases.optional(),
    shell: z.enum(["windows", "posix"]).optional(),
    after: phrases.optional(),
    only_if: z.enum(["placeholder", "shell-command", "unfinished"]).optional(),
    systems: systems.optional(),
    not_on: z.enum([...SYSTEMS, "wsl"]).optional(),
    kind: z.enum(["notice", "waiting"]).optional(),
    fallback: z.boolean().optional(),
    rank: z.enum(ERROR_RANKS).optional(),
    example: some(errorExample),
    cause: z.string().optional(),
    fix: z.string().optional(),
    run: z.string().optional(),
    why: z.string().startsWith("why_").optional(),
    blanks: z.record(z.string(), z.string()).optional(),
  })
  .refine(({ sign, missing }) => sign ?? missing, "needs a sign, or the missing program")
  .refine(({ cause, fix, why }) => why ?? (cause && fix), "needs a cause and a fix");

/** What programs print, in a program's file or in one of errors/. */
const OUTPUT_KEYS = {
  errors: z.array(knownError).default([]),
  error_lines: z.array(patternWithExample).default([]),
  crashes: z.array(patternWithExample).default([]),
  noise: z.array(patternWithExample).default([]),
};

export const errorsFile = z.strictObject({
  rank: z.enum(ERROR_RANKS).default("program"),
  messages: z.record(z.string(), texts).default({}),
  listening: z.array(patternWithExample).default([]),
  repeated: z.array(patternWithExample).default([]),
  trouble: z.array(patternWithExample).default([]),
  not_found: z.partialRecord(z.enum(["windows", "posix"]), z.array(patternWithExample)).default({}),
  ...OUTPUT_KEYS,
});

export const ROLES = [
  "ambiguous_name",
  "everyday_word",
  "common",
  "echoes_scripts",
  "editor",
  "for_root",
  "has_subcommands",
  "language",
  "package_manager",
  "service",
  "virtual_machine",
] as const;

export const BEHAVIOURS = [
  "adds_extension",
  "closes_terminal",
  "describes_machine",
  "downloads",
  "enters_environment",
  "fetches_packages",
  "gives_answer",
  "gives_version",
  "ignores_contents",
  "keeps_running",
  "leaves_environment",
  "lists",
  "lists_files",
  "logs_in",
  "names_account",
  "names_reader",
  "needs_account",
  "needs_services",
  "never_prose",
  "opens_console",
  "opens_editor",
  "opens_viewer",
  "opens_window",
  "opens_workspace",
  "posix_only",
  "prints_nothing",
  "restarts",
  "runs_another",
  "runs_script",
  "saves_download",
  "stops_others",
  "switches_user",
  "uses_real_home",
] as const;

const probe = z.strictObject({
  command: z.string(),
  asks: z.enum(["version", "presence", "listing"]).default("presence"),
  read: patternWithExample.optional(),
  shells: z.array(z.enum(["posix", "gitbash", "powershell"])).optional(),
  may_be_absent: z.string().optional(),
});

const installs = z.strictObject({
  runs: phrases,
  like: z.string().optional(),
  options_with_value: texts.optional(),
  global_options: texts.optional(),
  into: z.enum(["project", "environment", "named-environment"]).optional(),
  takes: z.enum(["libraries", "tools-with-versions"]).optional(),
  only: z.string().optional(),
  check: z.array(probe).default([]),
  check_in_environment: probe.optional(),
});

const success = z.strictObject({
  runs: phrases,
  worked: patterns.optional(),
  already: patterns.optional(),
  names: z.union([z.literal(true), patterns]).optional(),
  same: patterns.optional(),
  examples: z
    .array(z.strictObject({ typed: z.string(), prints: z.string(), is: z.enum(["worked", "already"]) }))
    .min(1),
});

export const programFile = z.strictObject({
  title: z.string(),
  docs: z.url(),
  name: z.string().optional(),
  tool: z.boolean().default(true),
  programs: z.array(z.string()).optional(),
  windows_programs: z.array(z.string()).optional(),
  other_programs: z.array(z.string()).default([]),
  spellings: z.record(z.string(), texts).default({}),
  names: phrases.default([]),
  registry: texts.default([]),
  packages: phrases.default([]),
  installers: phrases.default([]),
  installed_by: phrases.default([]),
  systems: systems.optional(),
  row_titles: z.record(z.string(), phrases).default({}),
  also_on: systems.default([]),
  devcontainer: z.union([z.literal(true), z.string().regex(/^ghcr\.io\/\S+:\d+$/)]).optional(),
  roles: z.array(z.enum(ROLES)).default([]),
  job: z.string().optional(),
  brings: z.array(z.string()).optional(),
  comes_with: z.string().optional(),
  version: z
    .strictObject({
      ask: z.union([z.string(), z.literal(false)]).default("--version"),
      also: texts.default([]),
      not_on: z.array(z.enum(["mac", "wsl"])).optional(),
      read: patternWithExample.optional(),
      called: texts.optional(),
      old_prefix: z.string().optional(),
      file: texts.optional(),
    })
    .prefault({}),
  check: z.array(probe).default([]),
  app: z.partialRecord(z.enum(SYSTEMS), z.string()).default({}),
  environment: z.record(z.string().regex(/^\w+$/), z.string().regex(/^\w*$/)).optional(),
  windows_folders: z.array(z.string().regex(/^[\w$:/. -]+$/)).optional(),
  mac_stand_ins: z.strictObject({ programs: z.array(z.string().regex(/^[\w+*-]+$/)), real_if: z.string() }).optional(),
  questions: z
    .array(
      z.strictObject({ runs: phrases, asks: z.enum(["version", "place", "setting"]), about: z.string().optional() }),
    )
    .default([]),
  installs: z.array(installs).default([]),
  commands: z.partialRecord(z.enum(BEHAVIOURS), phrases).default({}),
  success: z.array(success).default([]),
  family: z.string().optional(),
  uses: z.array(z.string()).default([]),
  speaks: patternWithExample.optional(),
  ...OUTPUT_KEYS,
});

export const wordsFile = z.record(z.string(), phrases);
