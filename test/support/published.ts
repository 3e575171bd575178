import { join } from "node:path";
import { expect } from "vitest";
import { filesIn, folderWith } from "./folders.js";
import { steplist } from "./processes.js";

/** The files of a build, which must succeed. */
export function built(folder, ...flags) {
  const out = join(folderWith(), "out");
  expect(steplist(["build", folder, "--out", out, ...flags])).toMatchObject({ status: 0 });
  return filesIn(out);
}

/** What a plain static host ends up giving for an address, as Latin-1. */
export function fromBuild(files, address) {
  const path = decodeURI(address.replace(/[?#].*/, "")).slice(1);
  const text = files[path] ?? files[`${path}/index.html`.replace(/^\/|(?<=\/)\//, "")];
  const [, next] = /http-equiv="refresh" content="1; url=([^"]+)"/.exec(text ?? "") ?? [];
  // A front page in several languages has a script do what a server does by the request.
  return next ? fromBuild(files, next) : text?.replace(/<script>\{\nconst links.*?<\/script>\n/s, "");
}

/** The same from a server. */
export async function fromServer(server, address) {
  const { statusCode, headers, rawPayload } = await server.get(address.replace(/#.*/, ""));
  if (headers.location) return fromServer(server, headers.location);
  return statusCode === 200 ? rawPayload.toString("latin1") : undefined;
}
