import { describe, expect, test } from "vitest";
import { toText } from "../../src/index.js";
import { contentOf } from "../support/outline.js";
import { html, problems, read, withoutPositions, words } from "../support/pages.js";

const wiki = (...args) =>
  html("mw", ...args)
    .replace(/<\/?tbody>|\n(?=<)/g, "")
    .replace(/<div class="sl-code"><pre><code[^>]*>(.*?)<\/code><\/pre><\/div>/gs, "<pre>$1</pre>");

test.each([
  ["== Get it ==\n=== uneven ====", '<h2 id="Get_it">Get it</h2><h3 id="uneven_=">uneven =</h3>'],
  ["'''''both''' one'' none", "<p><i><b>both</b> one</i> none</p>"],
  ["the ''Mac'''s disk", "<p>the <i>Mac'</i>s disk</p>"],
  ["'''open\n\nshut", "<p><b>open</b></p><p>shut</p>"],
  ["* a\n*# b\n*#: c\n* d", "<ul><li>a<ol><li>b<dl><dd>c</dd></dl></li></ol></li><li>d</li></ul>"],
  ["; [http://a.b c:d] : e", '<dl><dt><a href="http://a.b">c:d</a> </dt><dd> e</dd></dl>'],
  ["# a\n <!-- note -->\n# b", "<ol><li>a</li><li>b</li></ol>"],
  [" one\n\n two\n   three", "<pre>one</pre><pre>two\n  three</pre>"],
  [" ''x'' y", "<pre><i>x</i> y</pre>"],
  ["<pre>''x'' &lt;<nowiki>y</nowiki></pre>", "<pre>''x'' &lt;y</pre>"],
  [" <%= x %>", "<pre>&lt;%= x\u00a0%&gt;</pre>"],
  ["<nowiki>[[x]] {{y}}</nowiki> <enter> <kbd onclick=x>K</kbd>", "<p>[[x]] {{y}} &lt;enter&gt; <kbd>K</kbd></p>"],
  ["a\n<code>\n b\n</code>", "<p>a</p><pre>b</pre>"],
  ["&eacute; &#0; &nope;", "<p>é &amp;#0; &amp;nope;</p>"],
  ["a\n----\nb", "<p>a</p><hr><p>b</p>"],
  [
    "{| class=t\n|+ C\n! h !! i\n|-\n| colspan=2 | [[a|b]] || c\n|}",
    '<table class="t"><caption> C</caption><tr><th> h </th><th> i</th></tr><tr><td colspan="2"> <a href="a">b</a> </td><td> c</td></tr></table>',
  ],
  ["{|\n|http://a.b||c", '<table><tr><td><a href="http://a.b">http://a.b</a></td><td>c</td></tr></table>'],
  ["(see http://a.b/c).", '<p>(see <a href="http://a.b/c">http://a.b/c</a>).</p>'],
  ["[http://a.b] [http://c.d]", '<p><a href="http://a.b">[1]</a> <a href="http://c.d">[2]</a></p>'],
  ["[javascript:alert(1) x]", "<p>[javascript:alert(1) x]</p>"],
  [
    "[[Git (tool)|]] [[gem]]s [[A b#C d]]",
    '<p><a href="Git_(tool)">Git</a> <a href="gem">gems</a> <a href="A_b#C_d">A b#C d</a></p>',
  ],
  ["a\n[[Category:X]]\n[[Category:Y]]\nb", "<p>a\nb</p>"],
  ["[[File:A b.png|20px|Words]]", '<p><img src="A_b.png" alt="Words" title="Words" width="20"></p>'],
  [
    "[[File:a.png|thumb|left|alt=A|''B'']]",
    '<figure class="align-left framed"><img src="a.png" alt="A" width="300"><figcaption><i>B</i></figcaption></figure>',
  ],
  ['<source lang="nope">a {{b}} ; <c></source>', "<pre>a {{b}} ; &lt;c&gt;</pre>"],
  ["<syntaxhighlight inline>a</syntaxhighlight>", "<p><code>a</code></p>"],
])("%j", (source, expected) => {
  expect(wiki(source)).toBe(expected);
});

test("references are numbered, shared by name, and listed even without <references/>", () => {
  expect(words(wiki('a<ref name="n">One</ref> b<ref>Two</ref> c<ref name=n />'))).toBe("a [1] b [2] c [1] One Two");
  expect(words(wiki("a<ref>One</ref>\n<references/>\nend"))).toBe("a [1] One end");
});

test("__TOC__ lists the headings, __NOTOC__ hides the outline, and #REDIRECT is a fact", () => {
  expect(wiki("__TOC__\n== A ==")).toMatch(/<nav.*href="#A".*<\/nav><h2/);
  expect(read("mw", "__NOTOC__").facts.hideOutline).toBe(true);
  expect(read("mw", "#redirect [[New page#x]]").facts.redirect.target.value).toBe("New page#x");
});

test("a comment that is never closed is a warning, as it hides text", () => {
  expect(problems("mw", "a\n<!-- b")).toEqual(["2:1 unclosed-comment"]);
});

describe("templates", () => {
  const files = {
    "site/_templates/Say_hi.mw": "Hi {{{1}}}{{{end|.}}}<noinclude>docs</noinclude>\n",
    "site/_templates/pick.mw": "{{#switch:{{{1}}}|a|b=AB|#default={{#if:{{{1|}}}|other|none}}}}",
    "site/_templates/ping.mw": "{{pong}}",
    "site/_templates/pong.mw": "\n{{ping}}",
  };

  test.each([
    ["{{say hi|[[a|b]]}}", '<p>Hi <a href="a">b</a>.</p>'],
    ["{{SAY_HI\n|{{say hi|''you''|end=}}\n| end = !\n}}", "<p>Hi Hi <i>you</i>\n!</p>"],
    ["{{say hi}}", "<p>Hi {{{1}}}.</p>"],
    ["{{pick|a}} {{pick|z}} {{pick|}}", "<p>AB other none</p>"],
    ["{{!}} {{!|kept}}", '<p>| <span class="unknown">{{!|kept}}</span></p>'],
    ["{{ not closed", "<p>{{ not closed</p>"],
  ])("%j", (source, expected) => {
    expect(wiki(source, files)).toBe(expected);
  });

  test.each([
    ["{{note|''a''}}", 'note "*a*"'],
    ["{{tip|a}}", 'tip "a"'],
    ["{{warning|a}}", 'important "a"'],
    ["{{console|A=1 ls | grep '' x|os=mac}}", `console "A=1 ls | grep '' x", os: :mac`],
    ["{{console|a <ref>b</ref>}}", 'console "a <ref>b</ref>"'],
    ["{{result|<nowiki>}}</nowiki>}}", 'result "}}"'],
  ])("%s gives the nodes of %s", (wikitext, step) => {
    const nodes = (...args) => JSON.stringify(withoutPositions(contentOf(read(...args)))).replace('"em"', '"i"');
    expect(JSON.parse(nodes("mw", wikitext))).toEqual(JSON.parse(nodes("step", step)));
  });

  test("a function gets the format and its arguments, written in that format", () => {
    const templates = { "My box": (format, positional, named) => `${format}:${positional}:${named.key}` };
    const source = "{{my_box|'''a'''|b|key=c}}";
    expect(wiki(source, undefined, { templates })).toBe("<p>html:<b>a</b>,b:c</p>");
    expect(toText(read("mw", source, undefined, { templates }))).toBe("text:*a*,b:c\n");
  });

  test("an unknown one shows its call, and is a warning", () => {
    expect(words(wiki("x {{constructor|<b>|k=v}}"))).toBe("x {{constructor|<b>|k=v}}");
    expect(problems("mw", "x {{nope}}")).toEqual(["1:3 unknown-template"]);
  });

  test("a loop is an error where it closes", () => {
    expect(read("mw", "{{ping}}", files).diagnostics).toMatchObject([
      { code: "template-loop", position: { file: "site/_templates/pong.mw", line: 2 } },
    ]);
  });
});
