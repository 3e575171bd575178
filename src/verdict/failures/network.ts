import type { Failures } from "./failure.js";

/** The network and the disk, which a tool's own complaint often follows from. */
export const NETWORK: Failures = {
  "disk is full": {
    sign: /No space left on device|not enough space on the disk|Disk quota exceeded|ENOSPC(?!: System limit)(?!.*file watchers)|don't have enough free space/i,
    cause: "The disk is full.",
    fix: "Free some space: empty the trash, and delete old downloads. Then repeat the command.",
  },
  offline: {
    sign: /Could not resolve (?:host|proxy)|Temporary failure (?:in name resolution|resolving)|getaddrinfo:? (?:ENOTFOUND|EAI_AGAIN|failed)|Name or service not known|nodename nor servname|remote name could not be resolved|Network is unreachable|No such host is known|NAME_NOT_RESOLVED|server name or address could not be resolved|failed to lookup address/,
    cause: "Your laptop could not find that server on the internet.",
    fix: "Check that you are on the wifi, and open any web page in case the network wants you to sign in. Then check the address's spelling, and try again.",
  },
  "port is taken": {
    sign: /EADDRINUSE|address already in use|port is already (?:allocated|in use)|Port \d+ is (?:already )?in use(?!, trying)|A server is already running|Only one usage of each socket address/i,
    cause: "Another program is already using that port, probably the same server in another terminal.",
    fix: "Find that terminal and stop it with Ctrl+C, or start this one on another port.",
  },
  "download was cut": {
    sign: /RPC failed|early EOF|ECONNRESET|Connection reset by peer|ReadTimeoutError|ETIMEDOUT|curl: \((?:18|28|56)\)(?! The requested URL)|CondaHTTPError: HTTP 000/,
    cause: "The connection was too slow, or broke off.",
    fix: "Run the command again. If the wifi is crowded, try your phone's hotspot.",
  },
  "certificate not trusted": {
    sign: /SSL certificate problem|CERTIFICATE_VERIFY_FAILED|certificate verify failed|SELF_SIGNED_CERT|unable to get local issuer certificate|server certificate verification failed|signed by unknown authority|invalid peer certificate|PKIX path building failed|self.signed certificate in/i,
    cause:
      "The server's certificate was not trusted, as happens behind a wifi sign-in page, a VPN or a company's proxy.",
    fix: "Sign in to the wifi, turn off any VPN, and check your laptop's date. Do not switch certificate checks off.",
  },
  "no such download": {
    sign: /returned error: 404|ERROR 404: Not Found|^404: Not Found/m,
    cause: "There is nothing at that address.",
    fix: "Check it for a slip. If it is as the guide has it, the link has gone out of date: tell a helper.",
  },
  "no certificates": {
    sign: /urlopen error \[SSL: CERTIFICATE_VERIFY_FAILED(?!.*self.signed)/,
    systems: ["mac"],
    cause: "Python from python.org has no certificates on a Mac until you install them.",
    fix: "Open Python's folder in Applications, and double-click “Install Certificates.command”. On a work network, ask a helper about its proxy.",
  },
  "a web page for a script": {
    sign: /^\S*sh\S*: .*(?:<!DOCTYPE|<html|\b404:* .*not found)|unexpected token .{0,3}<!DOCTYPE/im,
    cause: "That address gave a web page, and not the script.",
    fix: "Check the address for a slip, and that the wifi does not want you to sign in. If it is as the guide has it, the link has moved: tell a helper.",
  },
};

/** These say less than a tool's own rows do. */
export const CONNECTIONS: Failures = {
  "nothing is listening": {
    sign: /(?:localhost|127\.0\.0\.1|::1).{0,100}(?:refused|Couldn't connect|Could not connect)|ECONNREFUSED (?:127\.|::1)/,
    cause: "Nothing on your laptop is listening on that port.",
    fix: "Start the server in another terminal and leave it running. Check that the port's number is the one that it printed.",
  },
  "not the archive": {
    sign: /not in gzip format|End-of-central-directory signature not found|Unrecognized archive format/i,
    cause: "The download is incomplete, or is a web page in place of the file.",
    fix: "Delete it and download it again. `curl` needs `-L` to follow a link that has moved.",
  },
};
