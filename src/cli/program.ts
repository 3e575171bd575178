import { Command, InvalidArgumentError, Option } from "commander";
import { MOST_TIMEOUT_SECONDS } from "../document/limits.js";
import { packagePath, shippedText } from "../installation.js";
import type { MachineName } from "../machine/machine.js";
import { machineNamed } from "../machine/machine.js";

function numberBetween(least: number, most: number, form = /^\d+$/): (given: string) => number {
  return (given) => {
    if (form.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };
}

function parseSystem(given: string): MachineName {
  const system = machineNamed(given);
  if (!system) throw new InvalidArgumentError("It must be mac, windows, linux, wsl or chromebook.");
  return system;
}

function parseBase(given: string): string {
  if (/^[A-Za-z]:[\\/]/.test(given)) {
    throw new InvalidArgumentError(
      "Git Bash rewrites a value that starts with / to a drive path. Leave out the first slash, as in guides/, or set MSYS_NO_PATHCONV=1.",
    );
  }
  if (/[:*?#%\\\s]|(^|\/)\.\.?(\/|$)/.test(given))
    throw new InvalidArgumentError("It must be a path such as /guides/.");
  return given;
}

function addFieldValue(given: string, earlier: [string, string][] = []): [string, string][] {
  const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(given) ?? [];
  if (!name) throw new InvalidArgumentError("It must be a field's name, then = and its value.");
  return [...earlier, [name, value]];
}

function addTools(given: string, earlier: string[] = []): string[] {
  const tools = given.match(/[^\s,]+/g);
  if (!tools) throw new InvalidArgumentError("It must name tools, such as git,python@3.12.");
  return [...earlier, ...tools];
}

function folderKind(): Option {
  return new Option("--as <KIND>", "what the folder is (default: by its files)").choices(["guide", "sites"]);
}

/** Each command's code is loaded only when it runs. Its result is the exit status. */
export function createProgram(): Command {
  const { version, description } = JSON.parse(shippedText("package.json"));
  const program = new Command("steplist").description(description).version(version).exitOverride();
  program.addHelpText(
    "after",
    `\nExample:\n  steplist init && steplist dev\n\nTo read the manual:\n  steplist serve "${packagePath("docs")}"\n\nExit status: 0 for success, 1 for findings, 2 for misuse.`,
  );

  const command = (name: string, summary: string, example: string): Command =>
    program.command(name).description(summary).addHelpText("after", `\nExample:\n  steplist ${name} ${example}`);
  const onSites = (name: string, summary: string, example: string): Command =>
    command(name, summary, example)
      .argument("[DIR]", "a sites folder, one guide's own, or one page's file", "sites")
      .addOption(folderKind())
      .option("--public <DIR>", "a folder of files that are served from the root");
  const server = (name: string, summary: string, example: string): Command =>
    onSites(name, summary, example)
      .option("--host <HOST>", "the address to listen on (default: this machine only; all with $PORT or --class)")
      .addOption(new Option("--port <PORT>", "the port").env("PORT").default(9292).argParser(numberBetween(0, 65535)))
      .option("--base <PATH>", "serve under this sub-path", parseBase)
      .option("--downloads <FOLDER>", "offer the files that steplist downloads put there, beside their links")
      .option("--log-requests", "log a line for each request")
      .option("--class", "run a live class, which shows helpers who is stuck")
      .option(
        "--class-store <PATH>",
        "a folder or a redis:// URL (default: $STEPLIST_CLASS_STORE, or your data folder)",
      )
      .option("--class-name <NAME>", "keep this class apart from others, as for two rooms from one folder");
  const exitWith = (status: number): void => {
    process.exitCode = status;
  };

  server("serve", "serve the guides", "sites --port 8080")
    .option("--trust-proxy", "believe X-Forwarded-* headers")
    .action(async (sites, options) => exitWith(await (await import("./serve.js")).serve(sites, options)));
  server("dev", "serve with live reload and a review, and check after each save", "sites").action(
    async (sites, options) => exitWith(await (await import("./dev.js")).dev(sites, options)),
  );

  onSites("check", "find broken pages, links and settings", "sites --strict")
    .option("--json", "print the findings as JSON")
    .option("--strict", "count warnings as errors")
    .option("--external", "also try the outside links, and what commands download")
    .option("--all", "print every finding, and not only the first five of each kind")
    .option("--withheld", "list each file that is not published, with the reason")
    .action(async (sites, options) => exitWith(await (await import("./check.js")).check(sites, options)));

  command(
    "verify",
    "run a guide's commands and compare their output with its results",
    "sites/installfest --os linux --choose nano",
  )
    .argument("<PAGE-OR-DIR>", "a page's file, or a guide's folder")
    .option("--os <SYSTEM>", "mac, windows, linux, wsl or chromebook (default: this machine's)", parseSystem)
    .option("--choose <OPTION>", "take the option of this name; may be repeated", (name, names: string[] = []) => [
      ...names,
      name,
    ])
    .option("--set <NAME=VALUE>", "give a field this value; may be repeated", addFieldValue)
    .option("--all", "also run the commands of prose pages, and compare the output that they show")
    .addOption(folderKind())
    .option("-y, --yes", "do not ask before running")
    .addOption(new Option("--clean", "run on a new Linux machine, which is thrown away afterwards").conflicts("shell"))
    .option("--image <NAME>", "the container image for --clean (default: Ubuntu 24.04)")
    .option(
      "--shell <COMMAND>",
      "the shell to run in, such as zsh or pwsh (default: bash; zsh on a Mac; PowerShell on Windows)",
    )
    .option("--allow-sudo", "run commands that use sudo")
    .option(
      "--timeout <SECONDS>",
      "stop a command after this long",
      numberBetween(0.1, MOST_TIMEOUT_SECONDS, /^\d*\.?\d+$/),
      300,
    )
    .option("--from <STEP>", "start at the step or page with this title, number or anchor")
    .option("--setup <COMMAND>", "run this first, to give the machine what the guide assumes")
    .option("--keep-going", "run on past a failure")
    .option("--baseline <FILE>", "fail only on what is new since this file was recorded")
    .option("--accept", "record this run in the --baseline file")
    .option("--strict", 'fail where the verdict is "cannot tell"')
    .option("--allow-empty", "with --all, pass even if nothing ran")
    .option("--report <FILE>", "also write an HTML page with each command, its output and its verdict")
    .option("--junit <FILE>", "also write a JUnit report")
    .action(async (target, options) => exitWith(await (await import("./verify.js")).verify(target, options)));

  command("doctor", "run a guide's check-up in this terminal", "README.md")
    .argument("[DIR]", "a guide's folder, or one page's file (default: sites, or else this folder)")
    .addOption(folderKind())
    .option("-y, --yes", "do not ask before running the author's own checks")
    .option("--json", "print the result as JSON")
    .action(async (target, options) => exitWith(await (await import("./doctor.js")).doctor(target, options)));

  command(
    "outline",
    "show what was taken for steps, options, commands and results, and why",
    "my-guide/install.md --os mac",
  )
    .argument("<PAGE-OR-DIR>", "a page's file, or a folder of them")
    .option("--os <SYSTEM>", "mark what is folded on mac, windows, linux, wsl or chromebook", parseSystem)
    .option("--way", "show which pages are on a reader's way, and which are beside it")
    .option("--tools", "show the tools that a reader ends up with")
    .option("--json", "print the outline as JSON")
    .addOption(folderKind())
    .action(async (target, options) => exitWith((await import("./outline.js")).outline(target, options)));

  onSites("build", "write the guides as static files", "sites --out out --base /guides/")
    .option("--out <OUT>", "the folder to write to", "out")
    .option("--base <PATH>", "the sub-path that the files will be served under", parseBase)
    .addOption(new Option("--portable", "make a folder that works from a USB stick, with no server").conflicts("base"))
    .option("--downloads <FOLDER>", "with --portable, add the files that steplist downloads put there")
    .action(async (sites, options) => exitWith(await (await import("./build.js")).build(sites, options)));

  onSites(
    "downloads",
    "list the installers that readers download, and fetch them for the room",
    "sites --out downloads",
  )
    .option("--out <FOLDER>", "fetch them into this folder (default: only list them, with no request)")
    .action(async (sites, options) => exitWith(await (await import("./downloads.js")).downloads(sites, options)));

  command("convert", "rewrite pages in another format, beside their sources", "sites/wiki/*.mw --to step")
    .argument("<FILE...>", "pages in any format but .step")
    .addOption(new Option("--to <FORMAT>", "the new format").choices(["step", "md"]).makeOptionMandatory())
    .option("--force", "overwrite files that exist")
    .action(async (files, options) => exitWith((await import("./convert.js")).convert(files, options)));

  command("render", "print a page's content, with no layout", "setup.step --format text --width 72")
    .argument("[FILE...]", "pages (default: standard input)")
    .addOption(new Option("--format <FORMAT>", "what to print").choices(["html", "text"]).default("html"))
    .addOption(
      new Option("--from <FORMAT>", "what to read (default: by extension)").choices([
        "step",
        "md",
        "deck",
        "mw",
        "mwparse",
        "qmd",
        "rst",
        "adoc",
        "ipynb",
      ]),
    )
    .option("--width <COLUMNS>", "where text wraps (default: the terminal's, or 80)", numberBetween(10, 100_000))
    .option("--link-base <URL>", "put this in front of internal links")
    .option("-b, --block <FILE>", "MWParse's table of block rules")
    .option("-l, --inline <FILE>", "MWParse's table of inline rules")
    .option("-t, --title <TITLE>", "make a whole page with this title")
    .option("-s, --stylesheet <URL>", "make a whole page with this stylesheet")
    .action(async (files, options) => exitWith(await (await import("./render.js")).render(files, options)));

  command(
    "init",
    "make a guide from the names of its tools, or set yours up for hosts",
    "--tools git,python@3.12,vscode",
  )
    .argument("[DIR]", "the sites folder, or one guide's own", "sites")
    .option("--tools <LIST>", 'the recipes to make it from, which "steplist recipes" lists', addTools)
    .addOption(new Option("--format <FORMAT>", "make a small example guide in this format").choices(["step", "md"]))
    .option("--devcontainer", "write .devcontainer/devcontainer.json with the guide's tools")
    .option("--deploy", "write what hosts need: package.json, Procfile, Dockerfile and a GitHub workflow")
    .option("--class", "with --deploy: have the host run a class, which it keeps in Redis")
    .addOption(folderKind())
    .action(async (sites, options) => exitWith(await (await import("./init.js")).init(sites, options)));

  command("recipes", "list the ready-made steps for common tools, or print one", "python")
    .argument("[NAME]", "the recipe to print")
    .option("--dir <DIR>", "the folder that holds your own _recipes (default: sites, or else this folder)")
    .action(async (name, options) => exitWith((await import("./recipes.js")).recipes(name, options)));

  command("schema", "print a JSON Schema of site.yml, for editors", "> .site.schema.json").action(async () =>
    exitWith((await import("./schema.js")).schema()),
  );
  return program;
}
