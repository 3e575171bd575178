import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Each may import its own files, and those of a row below. */
const LAYERS = [
  ["cli", "index.ts", "browser"],
  ["app.ts"],
  ["features/class", "features/review"],
  ["server", "verify"],
  ["authoring"],
  ["features/index.ts"],
  ["features/downloads", "features/search"],
  ["features/checkup"],
  ["features/way"],
  ["render"],
  ["project"],
  ["files", "writers"],
  ["outline", "readers"],
  ["tools"],
  ["verdict"],
  ["shell", "machine", "strings"],
  ["knowledge"],
  ["document"],
  ["installation.ts", "once.ts", "recently.ts", "usage-error.ts", "work.ts"],
];

const SOURCES = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts") && !path.endsWith(".d.ts"));

/** Imports of types count too. */
const IMPORTS = new Map(
  SOURCES.map((file) => {
    const written = readFileSync(`src/${file}`, "utf8").matchAll(/(?:from |import\(?\s?)"(\.[^"]+)\.js"/g);
    return [file, Array.from(written, ([, path]) => posix.join(posix.dirname(file), `${path}.ts`))];
  }),
);

const partOf = (file) => /^(?:features\/)?[^/]+/.exec(file)[0];
const layerOf = (file) => LAYERS.findIndex((parts) => parts.includes(partOf(file)));

test("every file is in a layer, and imports only downwards", () => {
  const pairs = [...IMPORTS].flatMap(([file, imported]) => imported.map((other) => [file, other]));
  const upwards = pairs.filter(([file, other]) => partOf(file) !== partOf(other) && layerOf(other) <= layerOf(file));
  expect(pairs.length).toBeGreaterThan(SOURCES.length);
  expect([SOURCES.filter((file) => layerOf(file) === -1), upwards]).toEqual([[], []]);
});

test("the core imports no feature", () => {
  const core = SOURCES.filter((file) => /^(render|project|server)\//.test(file));
  const taken = core.flatMap((file) => IMPORTS.get(file).filter((other) => other.startsWith("features/")));
  expect([core.length > 50, taken]).toEqual([true, []]);
});

test("no files import each other in a circle", () => {
  const circles = [];
  const seen = new Set();
  const visit = (file, way) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(" → "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const other of IMPORTS.get(file) ?? []) visit(other, [...way, file]);
  };
  for (const file of SOURCES) visit(file, []);
  expect(circles).toEqual([]);
});

test("a type's name has one meaning", () => {
  const names = SOURCES.flatMap((file) => {
    const declared = readFileSync(`src/${file}`, "utf8").matchAll(/^(?:export )?(?:interface|type|class) (\w+)/gm);
    return Array.from(declared, ([, name]) => name);
  });
  expect(names.length).toBeGreaterThan(100);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});
