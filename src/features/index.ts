import type { Feature } from "../render/feature.js";
import { checkup } from "./checkup/index.js";
import { downloads } from "./downloads/index.js";
import { search } from "./search/index.js";
import { way } from "./way/index.js";

/** What every guide has, served or built, in the order of their parts of a page. The class and the review need a server. */
export const GUIDE_FEATURES: readonly Feature[] = [way, checkup, downloads, search];
