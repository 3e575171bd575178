import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** Answers with ranges and ETags, as a download's host does. After `cutAt` bytes it drops the connection. */
export function file(content, { headers, cutAt } = {}) {
  const bytes = Buffer.from(content);
  const etag = `"${sha256(bytes).slice(0, 8)}"`;
  return (request, response) => {
    if (request.headers["if-none-match"] === etag) return response.writeHead(304).end();
    const start = request.headers["if-range"] === etag ? Number(/\d+/.exec(request.headers.range)) : 0;
    const range = start > 0 && { "content-range": `bytes ${start}-${bytes.length - 1}/${bytes.length}` };
    response.writeHead(start > 0 ? 206 : 200, { etag, "content-length": bytes.length - start, ...range, ...headers });
    if (cutAt === undefined) return response.end(bytes.subarray(start));
    response.write(bytes.subarray(start, cutAt));
    return setTimeout(() => response.destroy(), 50);
  };
}

/** A server on loopback. `routes` may be changed while it runs, and `heard` has each request's path and status. */
export async function fileHost(routes) {
  const heard = [];
  const server = createServer((request, response) => {
    (routes[request.url] ?? (() => response.writeHead(404).end()))(request, response);
    heard.push(`${request.url} ${response.statusCode}`);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, heard };
}
