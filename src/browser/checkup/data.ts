import type { CheckupData } from "../../features/checkup/page-data.js";
import { page } from "../reader/page.js";

export const { tools, needs, strings: words } = page.checkup as CheckupData;
export const { isConfirmed } = tools;
