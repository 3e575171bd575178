// The people who are expected, their own links, and how far each has got.
import type { Classroom } from "./classroom.js";
import { hashOf, newSecret } from "./codes.js";
import { CLASS_LIMITS } from "./limits.js";
import { isFailing, type Member, membersOf, NAME_ORDER } from "./members.js";
import { addDevice, learnerIdOn, putLearner } from "./membership.js";
import type { ListEntry } from "./people-list.js";
import type { RosterRow, RosterStatus } from "./protocol.js";
import type { Invite } from "./records.js";
import { Refusal } from "./refusal.js";
import { asCsv } from "./report.js";

const LONGEST_NAME = 100;

/** Gives how many were new. The others keep their links, and take the list's name. */
export async function addPeople(room: Classroom, people: readonly ListEntry[]): Promise<number> {
  let added = 0;
  await room.records.update(({ get, set }) => {
    const { expiresAt } = room.event;
    added = 0;
    for (const { name, email } of people) {
      const id = room.idOfAddress(email);
      const known = get("invite", id);
      const kept = { name: name.slice(0, LONGEST_NAME).toWellFormed() || (known?.name ?? ""), expiresAt };
      set("invite", id, { email, token: newSecret(), ...known, ...kept });
      added += Number(!known);
    }
    if (room.records.count("invite") + added > CLASS_LIMITS.learners)
      throw new Refusal("full", (strings) => strings.class_full);
  });
  return added;
}

/** The old link stops working, and so do the browsers that came by it. Their progress stays. */
export function replaceLink({ records }: Classroom, id: string): Promise<void> {
  return records.update(({ get, set }) => {
    const invite = get("invite", id);
    if (!invite) throw new Refusal("taken", (strings) => strings.board_left);
    set("invite", id, { ...invite, token: newSecret() });
    set("handoff", id, undefined);
    for (const [device, { learner }] of records.all("device")) if (learner === id) set("device", device, undefined);
  });
}

export function inviteWith({ records }: Classroom, token: string): [id: string, invite: Invite] | undefined {
  return records.all("invite").find(([, invite]) => invite.token === token);
}

/** Gives the token for the cookie, which `browserToken` is already if they have opened their link here before. */
export async function joinByLink(room: Classroom, id: string, browserToken = ""): Promise<string> {
  const browser = browserToken && hashOf(browserToken);
  const token = learnerIdOn(room, browser) === id ? browserToken : newSecret();
  await room.records.update((transaction) => {
    const { name, email = "" } = transaction.get("invite", id) ?? {};
    if (!email) throw new Refusal("gone", (strings) => strings.class_wrong_link);
    const shown = (name || email.slice(0, email.indexOf("@"))).slice(0, CLASS_LIMITS.name).toWellFormed();
    putLearner(room, transaction, id, transaction.get("learner", id) ?? { name: shown, seat: "" });
    if (token !== browserToken) addDevice(room, transaction, hashOf(token), { learner: id, lastEvent: 0 }, browser);
  });
  return token;
}

function statusOf(member: Member | undefined): RosterStatus {
  if (!member) return "not started";
  const { request, progress } = member;
  if (request) return "stuck";
  if (progress.checkup?.status === "matches") return "ready";
  if (isFailing(progress)) return "stuck";
  return progress.checkup?.status === "differs" ? "not ready" : "under way";
}

/** Those on the list, and those who joined by the code. `start` is the address that a link's token follows. */
export function rosterOf(room: Classroom, start: string): RosterRow[] {
  const { records, map } = room;
  const members = new Map(membersOf(room).map((member) => [member.person.id, member]));
  const invites = new Map(records.all("invite"));
  const rows = Array.from(new Set([...invites.keys(), ...members.keys()]), (id) => {
    const [invite, member] = [invites.get(id), members.get(id)];
    const { status, lacking = [] } = member?.progress.checkup ?? {};
    const seen = member && records.get("seen", id);
    return {
      id,
      name: invite?.name || (member?.person.name ?? ""),
      email: invite?.email ?? "",
      status: statusOf(member),
      lacking: status === "differs" ? lacking.map(map.titleOfTool) : [],
      system: member?.person.system,
      // To the minute, so that a poll seldom has news.
      seenAt: seen && seen - (seen % 60_000),
      link: invite ? start + invite.token : "",
    };
  });
  return rows.sort((a, b) => NAME_ORDER.compare(a.name, b.name) || (a.id < b.id ? -1 : 1));
}

export function rosterAsCsv(rows: readonly RosterRow[]): string {
  const cells = rows.map(({ name, email, status, lacking, link }) => [name, email, status, lacking.join(", "), link]);
  return asCsv([["name", "email", "status", "lacking", "link"], ...cells]);
}
