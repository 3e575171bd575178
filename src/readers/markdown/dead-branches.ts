// Liquid works out `{% if false %}` inside code too, where our Markdown rules do not look.
import { holds } from "./conditions.js";

const TAG = /(\{%-?\s*(?:(?:end)?(?:if|unless|raw|case)|else|elsif)\b[^%{}]*%\})/;
const TAG_PARTS = /^\{%-?\s*(\w+)(.*?)-?%\}$/s;

/** `isShown` is undefined for a condition that needs variables. That is left for later, with its tags. */
interface Condition {
  isShown?: boolean;
  wasTaken?: boolean;
}

/** The text without the branches that can never hold, whatever the variables are. Every line keeps its number. */
export function withoutDeadBranches(text: string): string {
  const open: Condition[] = [];
  let hiding = 0;
  let isRaw = false;
  const enter = (condition: Condition): void => {
    open.push(condition);
    if (condition.isShown === false) hiding++;
  };
  const leave = (): Condition => {
    const condition = open.pop() ?? {};
    if (condition.isShown === false) hiding--;
    return condition;
  };

  /** Gives what is left of the tag. */
  const take = (tag: string): string => {
    const [, name = "", rest = ""] = TAG_PARTS.exec(tag) ?? [];
    if (name.endsWith("raw")) isRaw = name === "raw";
    if (isRaw || name === "endraw") return tag;
    if (name.startsWith("end")) return leave().isShown === undefined ? tag : "";
    const before = name.startsWith("els") ? leave() : { isShown: false, wasTaken: false };
    const verdict = name === "else" || holds(`${name === "unless" ? "not " : ""}${rest.trim()}`, {});
    const isKnown = name !== "case" && before.isShown !== undefined && (before.wasTaken || verdict !== undefined);
    enter(isKnown ? { isShown: verdict === true && !before.wasTaken, wasTaken: before.wasTaken || verdict } : {});
    if (isKnown) return "";
    return before.isShown === undefined ? tag : tag.replace("elsif", "if");
  };

  const parts = text.split(TAG).map((part, at) => {
    const kept = at % 2 ? take(part) : part;
    return hiding > 0 || kept === "" ? part.replace(/[^\n]+/g, "") : kept;
  });
  return parts.join("");
}
