import type { FastifyReply, FastifyRequest } from "fastify";
import { defaultGuide } from "../../../project/guides.js";
import { languageTag } from "../../../project/language-tags.js";
import type { Guide } from "../../../project/model.js";
import { HTML } from "../../../render/answers.js";
import { preferencesOf } from "../../../server/preferences.js";
import { shippedLanguage, stringsFor } from "../../../strings/index.js";
import { CLASS_LIMITS } from "../limits.js";
import { type ClassPageKind, type ClassSetting, classPage } from "../pages.js";
import type { ClassContext } from "./context.js";

/** A class speaks the language of `from`, or else of the main guide as this browser would get it. */
export function settingOf(
  request: FastifyRequest,
  { live, root, className }: ClassContext,
  from?: Guide,
): ClassSetting {
  const { project, addresses, layout } = live.renderer();
  const { languages = [] } = preferencesOf(request, "");
  const guide = from ?? defaultGuide(project, languages, request.hostname);
  const language = guide ? (languageTag(guide.language) ?? "en") : shippedLanguage(languages);
  const strings = guide?.strings ?? stringsFor(language);
  const name = [guide?.title ?? strings.guides, className].filter(Boolean).join(" · ");
  return { base: addresses.base, root, language, strings, name, brand: layout.brand(guide) };
}

export function sendPage(
  reply: FastifyReply,
  kind: ClassPageKind,
  setting: ClassSetting,
  values: object = {},
): FastifyReply {
  return reply.type(HTML).send(classPage(kind, setting, { ...values, limits: CLASS_LIMITS }));
}
