/** No site can have this name, as it starts with an underscore. */
export const CLASS_PATH = "/_class";

/** Set while a browser is in a class. Its value tells one joining from the next. A named class adds its suffix. */
export const JOINED_COOKIE = "steplist_class";

/** Starts the fragment of a link that carries a reader's ticks. A browser never sends a fragment. */
export const TICKS_FRAGMENT = "#sl-ticks=";
