import { details, tabs } from "../../blocks/containers.js";
import type { Dialect } from "../marks.js";
export const CARPENTRIES: Dialect = {
  containers: { solution: details, instructor: details, "group-tab": tabs },
};
