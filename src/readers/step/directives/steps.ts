import { oneLine } from "../../../document/nodes.js";
import type { Signpost, Step, Target } from "../../../document/tree.js";
import type { Directives, StepCall, StepDirective } from "../directive.js";
import { attributesOf } from "./html.js";

function numbered(kind: Step["kind"]): StepDirective {
  return {
    usage: `${kind} "name" do … end`,
    takes: [0, 1],
    options: ["anchor_name", "os"],
    block: true,
    run(call) {
      const { page } = call.site;
      return call.emit({
        type: "step",
        kind,
        name: oneLine(call.text(0)),
        alias: call.option("anchor_name"),
        systems: call.systems(),
        ...page.takeNumber(),
        children: page.withNewCount(true, () => call.children()),
        position: call.position,
      });
    },
  };
}

function pageTarget(call: StepCall, index = 0): Target {
  return { kind: "page", value: call.text(index).trim() };
}

function signpost(name: string, role: Signpost["role"]): StepDirective {
  return {
    usage: `${name} "page_name"`,
    takes: [1, 1],
    options: ["caption", "os"],
    block: true,
    run(call) {
      call.emit(call.children());
      return call.emit({
        type: "signpost",
        role,
        target: pageTarget(call),
        caption: call.option("caption"),
        systems: call.systems(),
        position: call.position,
      });
    },
  };
}

export const STEP_DIRECTIVES: Directives = {
  step: numbered("step"),
  choice: numbered("choice"),
  option: numbered("option"),
  recipe: {
    usage: 'recipe "python", version: "3.12"',
    takes: [1, 1],
    options: "any",
    run(call) {
      const { position, site } = call;
      const textOf = (key: string): string =>
        call
          .listOption(key)
          .map((value) => call.textOf(value))
          .join(" ");
      const given = Object.fromEntries([...call.options.keys()].map((key) => [key, textOf(key)]));
      const steps = site.context.recipe(call.text(0), given, position, site.context);
      // It takes one number, so that the steps after it keep theirs when the recipe grows.
      const name = steps.recipe?.title ?? "";
      return call.emit({ type: "step", kind: "step", name, ...site.page.takeNumber(), children: [steps], position });
    },
  },
  link: signpost("link", "child"),
  link_without_toc: signpost("link_without_toc", "unlisted"),
  next_step: signpost("next_step", "next"),
  simple_link: {
    usage: 'simple_link "page_name"',
    takes: [1, 1],
    options: "any",
    block: true,
    run: (call) =>
      call.emit({
        type: "link",
        target: pageTarget(call),
        attributes: attributesOf(call),
        children: call.children(),
        position: call.position,
      }),
  },
  prerequisites: {
    usage: 'prerequisites "page_name", "another_page"',
    takes: [1, Infinity],
    run: (call) =>
      call.emit({
        type: "prerequisites",
        targets: call.values.flat().map((name) => ({ kind: "page", value: call.textOf(name).trim() })),
        position: call.position,
      }),
  },
  page: {
    usage: 'page title: "Title", os: :mac, description: "One sentence"',
    takes: [0, 0],
    options: ["title", "os", "description"],
    run(call) {
      const { facts } = call.site.context;
      facts.title = call.option("title") || facts.title;
      facts.description = call.option("description") ?? facts.description;
      facts.systems = call.systems() ?? facts.systems;
      return null;
    },
  },
};
