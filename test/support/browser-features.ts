// Finds the features that a script or a stylesheet uses and a browser of `browserslist` lacks, by MDN's data.
import { createRequire } from "node:module";
import { parse } from "@babel/parser";
import postcss from "postcss";

const require = createRequire(import.meta.url);
const { api, css, javascript } = require("@mdn/browser-compat-data");

const OLDEST = require("../../package.json").browserslist.map((query) =>
  query.replace("ios_saf", "safari_ios").split(" >= "),
);

function isLacking(feature, prefix) {
  const isIn = (version) => (way) =>
    Number.parseFloat(String(way.version_added).replace("≤", "")) <= Number(version) &&
    !(Number.parseFloat(way.version_removed) <= Number(version)) &&
    !(way.flags || way.alternative_name) &&
    (!way.prefix || way.prefix === prefix);
  const support = feature?.__compat?.support;
  return Boolean(support) && OLDEST.some(([browser, version]) => ![support[browser]].flat().some(isIn(version)));
}

const matches = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

/** Each feature under `tree` by its own name, at any depth. */
function byName(tree, depth, found = new Map()) {
  for (const [key, feature] of Object.entries(tree).filter(([name]) => name !== "__compat")) {
    const name = key.replace(/_(static|event)$/, "");
    found.set(name, [...(found.get(name) ?? []), feature]);
    if (depth > 1) byName(feature, depth - 1, found);
  }
  return found;
}

const FUNCTIONS = byName(css.types, 3);
const NAMES = byName({ ...api, ...javascript.builtins }, 2);
/** A name does not say whose it is, so it counts only if all that have it are lacking. */
const areAllLacking = (features) => features?.every((feature) => isLacking(feature));

function lackingInSelector(selector) {
  return matches(selector, /:([a-z-]+)/g).flatMap((name) => (isLacking(css.selectors[name]) ? `:${name}` : []));
}

function lackingInDeclaration({ prop, value, parent }) {
  const prefix = parent.some((other) => other.prop === `-webkit-${prop}`) ? "-webkit-" : undefined;
  if (isLacking(css.properties[prop], prefix)) return [prop];
  const keywords = matches(value, /([a-z-]+)(?![a-z(-])/g).filter((word) =>
    isLacking(css.properties[prop]?.[word], prefix),
  );
  return [
    ...keywords.map((word) => `${prop}: ${word}`),
    ...matches(value, /([a-z-]+)\(/g).flatMap((name) => (areAllLacking(FUNCTIONS.get(name)) ? `${name}()` : [])),
    ...matches(value, /\d([a-z]+)/g).filter((unit) => isLacking(css.types.length[unit])),
  ];
}

/** Gives `[feature, where]`. */
export function lackingInStyles(source) {
  const found = [];
  postcss.parse(source).walk((node) => {
    const note = (names, where) => found.push(...names.map((name) => [name, where]));
    if (node.type === "rule") note(lackingInSelector(node.selector), node.selector);
    if (node.type === "decl") note(lackingInDeclaration(node), node.parent.selector);
    if (node.type !== "atrule") return;
    const rule = css["at-rules"][node.name];
    const asked = matches(node.params, /\(([a-z-]+)/g).filter((name) => isLacking(rule?.[name]));
    note(isLacking(rule) ? [`@${node.name}`] : asked, node.params);
  });
  return found;
}

function* nodesIn(node) {
  if (node?.type) yield node;
  for (const inner of Object.values(node ?? {})) if (inner && typeof inner === "object") yield* nodesIn(inner);
}

function lackingAt(node) {
  // esbuild leaves a pattern that its targets refuse as a string, to fail only when it is reached.
  const text = node.pattern ?? node.value?.cooked ?? node.value;
  if (typeof text === "string")
    return [...(/\(\?<[=!]/.test(text) ? ["lookbehind"] : []), ...(text.includes(":has(") ? [":has"] : [])];
  const { object, property, callee } = node;
  if (node.type === "NewExpression" && callee.name === "RegExp" && /v/.test(node.arguments[1]?.value ?? ""))
    return ["the v flag"];
  if (callee?.type === "Identifier" && callee.name.length > 3)
    return areAllLacking(NAMES.get(callee.name)) ? [callee.name] : [];
  if (!property || node.computed || object.property?.name === "style") return [];
  const owner = api[object.name] ?? javascript.builtins[object.name];
  const known = owner?.[`${property.name}_static`] ?? owner?.[property.name];
  if (known) return isLacking(known) ? [`${object.name}.${property.name}`] : [];
  return areAllLacking(NAMES.get(property.name)) ? [property.name] : [];
}

export function lackingInScript(source) {
  const nodes = [...nodesIn(parse(source, { sourceType: "module" }).program)];
  // What the script names in an object or a class of its own is no browser's.
  const own = new Set(nodes.flatMap(({ key }) => key?.name ?? []));
  return [...new Set(nodes.flatMap(lackingAt))].filter((name) => !own.has(name));
}
