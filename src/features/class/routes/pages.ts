import type { FastifyReply, FastifyRequest } from "fastify";
import { defaultGuide } from "../../../project/guides.js";
import { languageTag } from "../../../project/language-tags.js";
import type { Guide } from "../../../project/model.js";
import { HTML } from "../../../render/answers.js";
import { dateInWords } from "../../../render/branding.js";
import { preferencesOf } from "../../../server/preferences.js";
import { fill } from "../../../strings/fill.js";
import { shippedLanguage, stringsFor } from "../../../strings/index.js";
import { CLASS_LIMITS } from "../limits.js";
import { type ClassPageKind, type ClassSetting, classPage } from "../pages.js";
import type { ClassContext } from "./context.js";

/** A class speaks the language of `from`, or else of the main guide as this browser would get it. */
export function settingOf(
  request: FastifyRequest,
  { live, room, root, className }: ClassContext,
  from?: Guide,
): ClassSetting {
  const { project, addresses, layout } = live.renderer();
  const { languages = [] } = preferencesOf(request, "");
  const guide = from ?? defaultGuide(project, languages, request.hostname);
  const language = guide ? (languageTag(guide.language) ?? "en") : shippedLanguage(languages);
  const strings = guide?.strings ?? stringsFor(language);
  const name = [guide?.title ?? strings.guides, className].filter(Boolean).join(" · ");
  const { isAhead, lastDay } = room.event;
  const keptUntil = lastDay && dateInWords(lastDay, language);
  return { base: addresses.base, root, language, strings, name, brand: layout.brand(guide), isAhead, keptUntil };
}

export function sendPage(
  reply: FastifyReply,
  kind: ClassPageKind,
  setting: ClassSetting,
  values: object = {},
): FastifyReply {
  return reply.type(HTML).send(classPage(kind, setting, { ...values, fill, limits: CLASS_LIMITS }));
}

export function sendCsv(reply: FastifyReply, name: string, text: string): FastifyReply {
  return reply
    .type("text/csv; charset=utf-8")
    .header("content-disposition", `attachment; filename="${name}"`)
    .send(text);
}
