// One GET, as curl would make it. `fetch` would unpack what a server calls compressed, and knows no proxy.
import { once } from "node:events";
import { get as getPlain, type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import { get as getSecure } from "node:https";
import { HttpProxyAgent } from "http-proxy-agent";
import { HttpsProxyAgent } from "https-proxy-agent";
import { mayBeAsked, redirectedTo } from "../../../files/redirects.js";
import { load } from "../../../installation.js";

/** docs/downloads.md states these. */
const LIMITS = { redirects: 20, silenceMs: 30_000 };
const HEADERS = { "user-agent": "steplist downloads", accept: "*/*", "accept-encoding": "identity" };

/** Why a file cannot be had, in words that finish a sentence about it. To try again would not help. */
export class DownloadFault extends Error {}

async function ask(url: URL, headers: OutgoingHttpHeaders): Promise<IncomingMessage> {
  const { getProxyForUrl }: { getProxyForUrl(url: string): string } = load("proxy-from-env");
  const proxy = getProxyForUrl(url.href);
  if (proxy && !/^https?:/.test(proxy)) throw new DownloadFault("its proxy is not an http or https one");
  const [get, ProxyAgent] = url.protocol === "https:" ? [getSecure, HttpsProxyAgent] : [getPlain, HttpProxyAgent];
  const request = get(url, { headers: { ...HEADERS, ...headers }, agent: proxy ? new ProxyAgent(proxy) : false });
  const silence = new Error(`nothing came for ${LIMITS.silenceMs / 1000} seconds`);
  // A socket's own timeout does not cover a proxy that never answers.
  const signal = AbortSignal.timeout(LIMITS.silenceMs);
  const [response] = await once(
    request.on("error", () => {}),
    "response",
    { signal },
  ).catch((thrown) => {
    request.destroy();
    throw signal.aborted ? silence : thrown;
  });
  return response.setTimeout(LIMITS.silenceMs, () => response.destroy(silence));
}

/** Gives the first answer that is no redirect, and where it came from. */
export async function follow(address: string, headers: OutgoingHttpHeaders): Promise<[IncomingMessage, URL]> {
  let url = new URL(address);
  for (let count = 0; count <= LIMITS.redirects; count++) {
    if (!mayBeAsked(url)) throw new DownloadFault(`it leads to ${url}, which is not tried`);
    const response = await ask(url, headers);
    const { location } = response.headers;
    if (!location || !/^30[12378]$/.test(`${response.statusCode}`)) return [response, url];
    response.destroy();
    const onward = new URL(redirectedTo(location, url.href));
    if (url.protocol === "https:" && onward.protocol === "http:")
      throw new DownloadFault(`it leads on to plain http, at ${onward.host}, where anyone could change it`);
    url = onward;
  }
  throw new DownloadFault("it keeps redirecting, perhaps for want of cookies");
}
