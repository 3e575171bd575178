import { type Failures, spokenBy } from "./failure.js";

export const APT = spokenBy("apt", {
  "apt needs sudo": {
    sign: /are you root\?|Could not open lock file .{1,80}\(13|(?:requires|run with) superuser privilege|unless you are root/,
    cause: "Only an administrator may install packages.",
    fix: "Run the same command with `sudo` and a space in front of it.",
  },
  "apt is busy": {
    sign: /Could not get lock|Waiting for cache lock|unable to lock database/,
    cause: "Another program is installing packages, probably the automatic updates.",
    fix: "Wait a few minutes and try again. Do not delete the lock file.",
  },
  "install was interrupted": {
    sign: /dpkg was interrupted/,
    cause: "An earlier install was stopped half way.",
    fix: "Let it finish, then try again.",
    run: "sudo dpkg --configure -a",
  },
  "no such package": {
    sign: /Unable to locate package|has no installation candidate/,
    cause: "apt's list of packages is out of date, or this Linux has no package of that name.",
    fix: "Fetch the list again, check the spelling, and repeat the command.",
    run: "sudo apt update",
  },
  "stale package list": {
    sign: /Failed to fetch \S+ 404|Unable to fetch some archives/,
    cause: "apt asked for files that its server no longer has, or could not reach it.",
    fix: "Check that you are online, fetch the list of packages again, and repeat the command.",
    run: "sudo apt update",
  },
  "broken dependencies": {
    sign: /[Uu]nmet dependencies|dependency problems prevent configuration/,
    cause: "A package needs others that are missing or do not fit.",
    fix: "Let apt mend that. Read what it wants to remove before you say yes.",
    run: "sudo apt --fix-broken install",
  },
  "source has no key": {
    sign: /NO_PUBKEY|EXPKEYSIG/,
    cause: "A source of packages was added without its current signing key.",
    fix: "Repeat the step that adds that source's key, from its makers' instructions.",
  },
  "source has no release": {
    sign: /does not have a Release file/,
    cause: "A source of packages has nothing for your version of Linux.",
    fix: "Remove that source's file from `/etc/apt/sources.list.d`. If it is the system's own, your version is too old: ask a helper.",
  },
});

export const LINUX: Failures = {
  "clock is wrong": {
    sign: /is not valid yet|certificate is not yet valid/,
    cause: "Your laptop's clock is behind.",
    fix: "Set the date and time. In WSL, run `wsl --shutdown` in PowerShell and open Linux again.",
  },
  "another Linux": {
    missing: /^(?:apt|apt-get|dnf|yum|pacman|zypper|apk)$/,
    systems: ["linux"],
    cause: "`{name}` belongs to another kind of Linux than yours.",
    fix: "See which yours is, and follow the instructions for it. Ubuntu and Debian use `apt`, Fedora `dnf`, and Arch `pacman`.",
    run: "cat /etc/os-release",
  },
  "no systemd": {
    sign: /System has not been booted with systemd/,
    cause: "This Linux was started without systemd, as older WSL is, so `systemctl` does not work.",
    fix: "Use `sudo service NAME start`, with the service's name.",
  },
  "too many watched files": {
    sign: /System limit for number of file watchers reached|inotify watch limit reached/,
    cause: "Linux limits how many files can be watched for changes.",
    fix: "Raise the limit until the next restart, and try again.",
    run: "sudo sysctl fs.inotify.max_user_watches=524288",
  },
};
