import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { wslNetwork } from "./wsl-network.js";

export interface NetworkAddress {
  /** Of its interface or adapter. */
  name: string;
  address: string;
  netmask?: string;
  mac?: string;
}

const VIRTUAL_NAME = /^(docker|br-|veth|virbr|vmnet|vboxnet|bridge|lxc|lxd|podman|cni)|vEthernet|VMware|VirtualBox/i;
const VPN_NAME =
  /^(u?tun|tap|ppp|ipsec|gpd|cscotun|wg|zt)|vpn|tailscale|wireguard|wintun|nordlynx|zerotier|anyconnect|fortinet|warp/i;
const WIRELESS_NAME = /^(wl|en0$)|wi-?fi|wlan|wireless/i;
/** 100.64.0.0/10, from which mesh VPNs take their addresses. */
const SHARED_RANGE = /^100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7])\./;

/** Containers, virtual machines and VPNs have addresses that nobody in the room can reach. */
function isOutOfReach({ name, address, netmask, mac }: NetworkAddress): boolean {
  // A tunnel has no hardware, and often no neighbours.
  const isTunnel = mac === "00:00:00:00:00:00" || netmask === "255.255.255.255";
  return isTunnel || VIRTUAL_NAME.test(name) || VPN_NAME.test(name) || SHARED_RANGE.test(address);
}

function likelihoodOf({ name, address }: NetworkAddress): number {
  return 2 * Number(WIRELESS_NAME.test(name)) + Number(address.startsWith("192.168."));
}

/** The likeliest first. Those that seem out of reach are given only if there are no others. */
export function likelyAddresses(all: readonly NetworkAddress[]): string[] {
  const given = all.filter(({ address }) => !address.startsWith("169.254."));
  const near = given.filter((one) => !isOutOfReach(one));
  return (near.length > 0 ? near : given)
    .sort((a, b) => likelihoodOf(b) - likelihoodOf(a))
    .map(({ address }) => address);
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127\.[\d.]+|\[?::1\]?)$/.test(host);
}

export function isEverywhere(host: string): boolean {
  return host === "::" || host === "0.0.0.0";
}

/** Behind WSL's own network, the room can reach only Windows. */
function lanAddresses(): string[] {
  const own = Object.entries(networkInterfaces()).flatMap(([name, addresses = []]) =>
    addresses.filter(({ family, internal }) => family === "IPv4" && !internal).map((one) => ({ name, ...one })),
  );
  const ofWindows = wslNetwork()?.windowsAddresses ?? [];
  return likelyAddresses(ofWindows.length > 0 ? ofWindows : own);
}

/** Where others reach a server that is listening, such as `http://192.168.1.20:9292`. */
export function originsOf(server: Server): [string, ...string[]] {
  const { address, port } = server.address() as AddressInfo;
  const hosts = isEverywhere(address) ? lanAddresses() : [address.includes(":") ? `[${address}]` : address];
  const [first = `http://localhost:${port}`, ...others] = hosts.map((host) => `http://${host}:${port}`);
  return [first, ...others];
}
