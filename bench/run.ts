// npm run bench [-- NAME...]. docs/speed.md has the method and the figures.
import { cpus } from "node:os";
import * as building from "./building.js";
import * as classroom from "./class.js";
import { downloads } from "./downloads.js";
import { large } from "./large.js";
import * as limits from "./limits.js";
import * as serving from "./serving.js";
import { wifi } from "./wifi.js";

const BENCHMARKS = { ...serving, ...limits, ...building, ...classroom, downloads, large, wifi };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (names.some((name) => !Object.hasOwn(BENCHMARKS, name))) {
  console.error(`The benchmarks are ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}
console.log(`Node.js ${process.version}, ${cpus()[0]?.model}`);
for (const name of names) await BENCHMARKS[name]();
