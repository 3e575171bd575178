import type { ClassLinks } from "../features/class/routes/index.js";
import type { Log } from "../server/log.js";
import { isLoopback } from "../server/room-address.js";
import { wslNetwork } from "../server/wsl-network.js";
import { hasColour, print } from "./terminal.js";

/** A platform has its own address, and its log is no place for a picture. */
function isOnPlatform(): boolean {
  return process.env.NODE_ENV === "production" || (Boolean(process.env.PORT) && !process.stdout.isTTY);
}

/** Piped output stays JSON lines, so the code then goes to the error stream. */
async function printQrCode(url: string): Promise<void> {
  if (isOnPlatform()) return;
  const { renderUnicodeCompact } = await import("uqr");
  const stream = process.stdout.isTTY ? process.stdout : process.stderr;
  const lines = renderUnicodeCompact(url, { border: 2 }).split("\n");
  // A camera needs dark on light, whatever the terminal's own colours.
  print(lines.map((line) => (hasColour(stream) ? `\x1b[97;40m${line}\x1b[0m` : line)).join("\n"), stream);
}

/** The id that Windows' firewall knows WSL by. */
const WSL_ID = "{40E0AC32-46A5-438A-A0B2-2B479E8F2E90}";

export function tellWslNeeds(port: number, log: Log): void {
  const wsl = wslNetwork();
  if (!wsl) return;
  const mirroring = [
    "This is WSL 2, which the room cannot reach until it shares Windows' network.",
    "Put networkingMode=mirrored under [wsl2] in the file .wslconfig in your Windows home folder, and run wsl --shutdown.",
    "Before Windows 11, run Steplist in PowerShell instead.",
  ];
  if (!wsl.isMirrored) log("warn", mirroring.join(" "));
  const rule = `New-NetFirewallHyperVRule -Name Steplist -DisplayName Steplist -Direction Inbound -VMCreatorId '${WSL_ID}' -Protocol TCP -LocalPorts ${port}`;
  log("warn", `To let the room through to WSL, run this once in PowerShell, as administrator: ${rule}`);
}

/** `origins` are this machine's addresses, the likeliest first. */
export async function tellRoomAddress(
  [origin, ...others]: [string, ...string[]],
  base: string,
  log: Log,
): Promise<void> {
  if (isOnPlatform() || isLoopback(new URL(origin).hostname)) return;
  log("info", `The room can open ${[origin, ...others].map((one) => `${one}${base}/`).join(" or ")}`);
  await printQrCode(`${origin}${base}/`);
}

export async function tellClassLinks(
  [origin, ...others]: [string, ...string[]],
  links: ClassLinks,
  log: Log,
): Promise<void> {
  log("info", `Learners join at ${origin}${links.join}`, { code: links.code });
  log("info", `Helpers: ${origin}${links.helpers}`);
  log("info", `Projector: ${origin}${links.screen}`);
  if (others.length > 0) log("info", `If the room cannot open that, try ${others.join(" or ")} in its place.`);
  await printQrCode(origin + links.join);
}
