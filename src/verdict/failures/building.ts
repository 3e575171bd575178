// What is missing when something has to be compiled. A tool's own complaint follows from it.
import type { Failure, Failures } from "./failure.js";

/** A library's name, how a build misses it, and its package for apt, dnf and Homebrew. */
const LIBRARIES: [name: string, sign: RegExp, apt: string, dnf: string, brew: string][] = [
  [
    "libyaml",
    /^psych:\nCould not be|yaml\.h(?:\.\.\. no|'? (?:file )?not found|: No such)/m,
    "libyaml-dev",
    "libyaml-devel",
    "libyaml",
  ],
  [
    "OpenSSL",
    /^openssl:\n(?:Could not be|OpenSSL library)|(?:openssl|ssl) extension was not compiled|openssl\/\w+\.h(?:' file not found|: No such)/m,
    "libssl-dev",
    "openssl-devel",
    "openssl@3",
  ],
  [
    "zlib",
    /^zlib:\nCould not be|zlib extension was not compiled|zlib not available|zlib\.h: No such/m,
    "zlib1g-dev",
    "zlib-devel",
    "zlib",
  ],
  [
    "libffi",
    /^fiddle:\n(?:Could not be|missing libffi)|ffi\.h(?:' file not found|: No such)/m,
    "libffi-dev",
    "libffi-devel",
    "libffi",
  ],
  [
    "PostgreSQL",
    /Can't find the 'libpq-fe\.h|libpq-fe\.h(?:' file not found|: No such)|pg_config executable not found|Unable to find PostgreSQL client library/,
    "libpq-dev",
    "libpq-devel",
    "libpq",
  ],
  [
    "MySQL",
    /mysql client is missing|mysql\.h is missing|mysql_config:? not found/,
    "default-libmysqlclient-dev",
    "mariadb-connector-c-devel",
    "mysql-client",
  ],
  [
    "SQLite",
    /sqlite3\.h(?: is missing|: No such)|Could not find sqlite3\.h/,
    "libsqlite3-dev",
    "sqlite-devel",
    "sqlite",
  ],
  ["libcurl", /libcurl was not found|curl\/curl\.h: No such/, "libcurl4-openssl-dev", "libcurl-devel", "curl"],
  ["libxml2", /libxml-2\.0 was not found|libxml\/\w+\.h: No such/, "libxml2-dev", "libxml2-devel", "libxml2"],
  ["Ruby", /can't find header files for ruby/, "ruby-dev", "ruby-devel", "ruby"],
  ["Python", /Python\.h: No such file/, "python3-dev", "python3-devel", "python"],
];

function headersRow([name, sign, apt, dnf, brew]: (typeof LIBRARIES)[number]): [string, Failure] {
  const cause = `This has to be compiled, and the header files of ${name} are missing.`;
  const fix = `Install them, and try again: \`sudo apt install ${apt}\` on Ubuntu and Debian, \`sudo dnf install ${dnf}\` on Fedora, or \`brew install ${brew}\` on a Mac.`;
  return [`no headers of ${name}`, { sign, notOn: "windows", cause, fix }];
}

export const BUILDING: Failures = {
  ...Object.fromEntries(LIBRARIES.map(headersRow)),
  "no compiler": {
    sign: /no acceptable C compiler found|linker .cc. not found|command '\S*gcc' failed: No such file|You have to install development tools first|not found: make/,
    systems: ["linux"],
    cause: "This has to be compiled, and the tools for that are missing.",
    fix: "Install them, and try again. This is the command for Ubuntu and Debian.",
    run: "sudo apt install build-essential",
  },
  "no C++ tools": {
    sign: /Microsoft Visual C\+\+ [\d.]+ (?:or greater )?is required|Could not find any Visual Studio installation|linker .link\.exe. not found/,
    cause: "This has to be compiled, and Microsoft's C++ tools are missing.",
    fix: "First check that you have the version of the language that the guide names, as that often needs no compiling. Otherwise install Visual Studio's Build Tools, with “Desktop development with C++”.",
  },
};
