import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { likelyAddresses } from "../../src/server/room-address.js";
import { CLASS_GUIDE } from "../support/class.js";
import { folderWith } from "../support/folders.js";
import { start } from "../support/processes.js";

const WIFI = { name: "wlp2s0", address: "10.1.2.3" };

test.each([
  { name: "Cisco AnyConnect", address: "10.9.0.2" },
  { name: "Ethernet 3", address: "10.9.0.2", netmask: "255.255.255.255" },
  { name: "corp0", address: "192.168.9.2", mac: "00:00:00:00:00:00" },
  { name: "mesh", address: "100.101.0.2" },
  { name: "docker0", address: "172.17.0.1" },
])("$name at $address is offered only if there is nothing else", (tunnel) => {
  expect([likelyAddresses([tunnel, WIFI]), likelyAddresses([tunnel])]).toEqual([[WIFI.address], [tunnel.address]]);
});

test("wifi comes before a cable", () => {
  expect(likelyAddresses([{ name: "eth0", address: "192.168.0.2" }, WIFI])).toEqual([WIFI.address, "192.168.0.2"]);
});

const IPCONFIG = `Windows-IP-Konfiguration

Ethernet-Adapter vEthernet (WSL):

   IPv4-Adresse  . . . . . . . . . . : 172.20.0.1

Drahtlos-LAN-Adapter WLAN:

   IPv4-Adresse  . . . . . . . . . . : 192.168.7.20
   Standardgateway . . . . . . . . . : 192.168.7.1
`.replaceAll("\n", "\r\n");

test.skipIf(process.platform === "win32")("under WSL 2 it prints Windows' address, and what WSL needs", async () => {
  const bin = folderWith({ "ipconfig.exe": `#!/bin/sh\nprintf '${IPCONFIG}'`, wslinfo: "#!/bin/sh\necho nat" });
  for (const program of ["ipconfig.exe", "wslinfo"]) chmodSync(join(bin, program), 0o755);
  const env = {
    WSL_DISTRO_NAME: "Ubuntu",
    PATH: bin + delimiter + process.env.PATH,
    STEPLIST_CLASS_STORE: folderWith(),
  };
  const server = await start(["serve", folderWith(CLASS_GUIDE), "--class", "--port", "0"], { env });
  await expect.poll(() => server.output).toMatch(/networkingMode=mirrored.*-LocalPorts.*join at http:..192.168.7.20:/s);
  expect(server.output).not.toContain("172.20.0.1");
});
