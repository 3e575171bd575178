import type { CheckupData } from "../../render/checkup-data.js";
import { page } from "../reader/page.js";

export const { tools, needs, strings: words } = page.checkup as CheckupData;
