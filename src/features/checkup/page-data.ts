import type { CheckupStrings } from "../../strings/index.js";
import type { GuideTools, LaptopNeeds } from "../../tools/needs.js";

/** What the check-up's page tells its script. */
export interface CheckupData {
  tools: GuideTools;
  needs: LaptopNeeds;
  strings: CheckupStrings;
}
