export const SECRETS = { STEPLIST_CLASS_CODE: "ROOM2345", STEPLIST_CLASS_KEY: "the-helpers-key" };

export const CLASS_GUIDE = {
  "s/site.yml": "tools: [git]\nfields: {mail: {label: Your email, replaces: you@example.com}}",
  "s/s.step": `step("Install") { console "install you@example.com"; result "installed" }
    step("Check") { console "check"; result "fine" }
    next_step "last"`,
  "s/last.step": 'step("Celebrate") { console "git --version"; result "git version 2.40", at_least: "2.30" }',
};

/** One browser's cookies. `target` is an app, or the address of a server. */
export function classClient(target, root = "/_class") {
  const jar = new Map();
  let lastId = 0;
  const client = {
    target,
    /** Another browser with the cookies that this one has now, as if it had not heard what comes next. */
    copy() {
      const other = classClient(target, root);
      for (const pair of jar) other.jar.set(...pair);
      return other;
    },
    jar,
    async send(path, body, headers = {}) {
      const request = {
        method: body ? "POST" : "GET",
        headers: {
          cookie: [...jar].map((pair) => pair.join("=")).join("; "),
          ...(body && { "content-type": "application/json" }),
          ...headers,
        },
        body: body && JSON.stringify(body),
      };
      const reply = await exchange(client.target, root + path, request);
      for (const [, name, value] of reply.cookies.map((cookie) => /^([\w-]+)=([^;]*)/.exec(cookie)))
        jar.set(name, value);
      return { ...reply, json: reply.text.startsWith("{") ? JSON.parse(reply.text) : undefined };
    },
    async join(name, code = SECRETS.STEPLIST_CLASS_CODE) {
      await client.send("", { code, name, seat: `seat of ${name}` });
      return client;
    },
    async enter(key = SECRETS.STEPLIST_CLASS_KEY) {
      await client.send(`/helpers?key=${key}`);
      return client;
    },
    tell: (...events) =>
      client.send(
        "/me",
        events.map((event) => ({ id: ++lastId, ago: 0, page: "/s/s", ...event })),
      ),
    ask: (more) => client.tell({ kind: "ask", note: "", output: "", ...more }),
    add: async (list) => (await client.send("/roster", { list })).json,
    people: async () => (await client.send("/people")).json.rows,
    async follow(link) {
      await client.send("/start", { link: new URL(link).searchParams.get("link") });
      return client;
    },
    view: async () => (await client.send("/me")).json,
    board: async () => (await client.send("/board")).json,
    act: (action, learner, name) => client.send(`/${action}`, { learner, helper: name, name }),
  };
  return client;
}

async function exchange(target, url, request) {
  if (typeof target !== "string") {
    const { statusCode: status, headers, body: text } = await target.inject({ url, ...request });
    return { status, headers, text, cookies: [headers["set-cookie"] ?? []].flat() };
  }
  const response = await fetch(target + url, { ...request, redirect: "manual" });
  const { status, headers } = response;
  return { status, headers: Object.fromEntries(headers), text: await response.text(), cookies: headers.getSetCookie() };
}

/** The fingerprints of a page's steps, as its script reads them. */
export function stepsIn(html) {
  return Array.from(html.matchAll(/data-name="(\w+)"(?: data-body="(\w*)")?/g), ([, name, body = ""]) => [name, body]);
}
