import { isAhead } from "../../document/dates.js";
import type { CheckupData } from "../../features/checkup/page-data.js";
import { page } from "../reader/page.js";

const data = page.checkup as CheckupData;
export const { tools, needs, contact, strings: words } = data;
export const homework = isAhead(data.homework?.date) ? data.homework : undefined;
export const { isConfirmed } = tools;
