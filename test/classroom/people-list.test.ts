import { expect, test } from "vitest";
import { readPeople } from "../../src/features/class/people-list.js";

const read = (text) => {
  const { people, unread } = readPeople(`${text}\n`);
  return [...people.map(({ name, email }) => `${name} <${email}>`), ...unread.map(({ line, why }) => `${line} ${why}`)];
};
const BOTH = ["Ann Lee <ann@a.org>", "Bo Ek <bo@b.org>"];

test.each([
  "name,email\nAnn Lee,ann@a.org\nBo Ek,bo@b.org",
  "E-mail Address;Full name;Diet\nann@a.org;Ann Lee;none, thanks\nbo@b.org;Bo Ek;",
  "Surname\tFirst name\tEmail\nLee\tAnn\tann@a.org\n\n\t\t\nEk\tBo\t bo@b.org ",
  '"Order #","Buyer email","Event name","Attendee first name","Attendee last name","Attendee email"\n1,x@c.org,Day,Ann,Lee,ann@a.org\n1,x@c.org,Day,Bo,Ek,bo@b.org',
  'Timestamp,What is your name?,Where can we reach you,Notes\n1/2/27,Ann Lee,ann@a.org,"two\nlines, x@c.org"\n1/2/27,Bo Ek,bo@b.org,',
  "Vorname;Name;E-Mail\nAnn;Lee;ann@a.org\nBo;Ek;bo@b.org",
  "Nombre,Apellidos,Correo electrónico\nAnn,Lee,ann@a.org\nBo,Ek,bo@b.org",
  "Name,First name,Last name,Email\nAnn Lee,Ann,Lee,ann@a.org\nBo Ek,,,bo@b.org",
  "Ann Lee,ann@a.org,vegan\nBo Ek,bo@b.org,none",
  "Ann\tLee\tann@a.org\nBo\tEk\tbo@b.org",
  "Ann Lee <ann@a.org>, Bo Ek <bo@b.org>",
  '"Ann Lee" <ann@a.org>; Bo Ek <bo@b.org>;',
  "Ann Lee ann@a.org\nBo Ek <mailto:bo@b.org>",
])("%j is two people", (text) => {
  expect(read(text)).toEqual(BOTH);
});

test("addresses alone will do", () => {
  expect(read("ann@a.org\no'neil+x@b.co.uk")).toEqual([" <ann@a.org>", " <o'neil+x@b.co.uk>"]);
});

test("every row that gives nobody is named by its line", () => {
  const rows = [
    "Data Day, March; all attendees",
    "Exported by,me@c.org",
    "",
    "Name,Email,Notes",
    'Ann Lee,ann@a.org,"one\ntwo"',
    "Cy,,",
    "Di,di@nowhere,",
    "Ed,ed lee@a.org,",
    "Ann again,ANN@a.org,",
    "Bo Ek,bo@b.org",
    "Two,a@a.org b@b.org",
  ];
  const unread = ["1 title", "2 title", "7 address", "8 address", "9 address", "10 twice", "12 address"];
  expect(read(rows.join("\n"))).toEqual([...BOTH, ...unread]);
});

test("two lists, one under the other, lose nobody", () => {
  expect(read("Name,Email\nAnn Lee,ann@a.org\nName,Email\nBo Ek,bo@b.org")).toEqual([...BOTH, "3 address"]);
});

test("a quote that is never closed is an error at its line", () => {
  expect(() => read('Name,Email\nAnn,ann@a.org\n"Bo,bo@b.org\nCy,cy@c.org')).toThrow(/^Line 3 opens a quote/);
});
