import { spokenBy } from "./failure.js";

export const SSH = spokenBy("ssh", {
  "key is too open": {
    sign: /UNPROTECTED PRIVATE KEY FILE|Permissions \d+ for .{1,200} are too open/,
    notOn: "windows",
    cause: "Other accounts can read your private key, so SSH will not use it.",
    fix: "Run `chmod 600`, with a space and the key's path after it.",
  },
  "key refused": {
    sign: /Permission denied \(publickey/,
    cause: "The server does not know your SSH key.",
    fix: "Add the text of your `.pub` file to your account's SSH keys on that site. If this command lists no such file, make a key with `ssh-keygen` first.",
    run: "ls ~/.ssh",
  },
  "host key changed": {
    sign: /REMOTE HOST IDENTIFICATION HAS CHANGED/,
    cause: "The server's key is not the one that your laptop remembers.",
    fix: "Compare the fingerprint with the one that the site publishes. Only if they agree, forget the old key with `ssh-keygen -R` and the host's name.",
  },
  "host not accepted": {
    sign: /Host key verification failed/,
    cause: "SSH asked whether to trust this server, and did not get a yes.",
    fix: "Run the command again, check the fingerprint, and type the whole word `yes`.",
  },
  "ssh is blocked": {
    sign: /connect to host (?:github|gitlab|bitbucket)\.\w+ port 22/,
    cause: "This network seems to block SSH, on port 22.",
    fix: "Use the repository's HTTPS address, or another network such as your phone's hotspot.",
  },
  "no agent": {
    sign: /Could not open a connection to your authentication agent/,
    cause: "No SSH agent is running for this terminal.",
    fix: "Start one, then run `ssh-add` again.",
    run: 'eval "$(ssh-agent -s)"',
  },
  "no agent on Windows": {
    sign: /Error connecting to agent: No such file|unable to start ssh-agent service/,
    systems: ["windows"],
    cause: "The SSH agent of Windows is switched off.",
    fix: "Run this in a PowerShell that you opened with “Run as administrator”.",
    run: "Set-Service ssh-agent -StartupType Manual; Start-Service ssh-agent",
  },
  "private key shown": {
    sign: /BEGIN (?:OPENSSH|RSA|EC) PRIVATE KEY/,
    cause: "That is your private key, which nobody else should ever see.",
    fix: "Do not send it anywhere. The file to share has the same name, with `.pub` at its end.",
  },
  "new host": {
    sign: /authenticity of host .{1,200} can't be established/,
    isNotice: true,
    cause: "This is no error: SSH has not met this server before.",
    fix: "Compare the fingerprint with the one that the site publishes, then type `yes` and press Enter.",
  },
  "key is too open on Windows": {
    sign: /UNPROTECTED PRIVATE KEY FILE|Permissions .{1,200} are too open/,
    systems: ["windows"],
    cause: "Other accounts can read your private key, so SSH will not use it.",
    fix: "Keep the key in the `.ssh` folder in your own home folder. If it is there, remove other accounts in its Properties, under Security.",
  },
});
