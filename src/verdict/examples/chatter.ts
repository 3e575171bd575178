/** Lines that a tool prints by the way. They come and go with its version, its settings and the network. */
const CHATTER = [
  // Hints and notices
  /^(?:hint|note|notice|info|tip|warn(?:ing)?|deprecat\w+|\w+Warning)\s?:/i,
  /^(?:npm (?:notice|warn|fund)|\[(?:notice|warn(?:ing)?)\]|\(node:\d+\)|\(Use `node |\(use "git |Picked up \w+_OPTIONS|Last login:)/i,
  /^(?:You should consider upgrading|A new (?:release|version) of|To (?:update|upgrade)[,:]|run `npm fund`|\d+ packages? (?:is|are) looking for funding)/i,
  // The line under a table's heading, and the heading that PowerShell gives a path
  /^-{3,}(?: -+)*$|^Path$/,
  // SSH's first meeting with a server
  /^(?:The authenticity of host |\w+ key fingerprint is |This (?:host )?key is (?:not )?known by |Are you sure you want to continue connecting|Enter passphrase for key )/,
  // What `git status` says only where there is a remote, and in words that have changed
  /^(?:Your branch is up.to.date with |Initial commit$|No commits yet$)/,
  // git's transfers
  /^(?:remote: )?(?:(?:Enumerating|Counting|Compressing|Receiving|Writing|Unpacking) objects|Resolving deltas|Updating files|Delta compression|Total \d+ \(delta)/,
  // Package managers
  /^(?:Collecting|Downloading|Downloaded|Using cached|Fetching|Installing collected packages|Obtaining|Defaulting to user installation) /,
  /^(?:Reading (?:package lists|state information)|Building dependency tree|(?:Get|Hit|Ign):\d|Fetched \d|==> (?:Downloading|Fetching|Pouring|Auto-updat))/,
  // Docker's first pull of an image
  /^(?:Unable to find image .* locally|\S+: Pulling from |[\da-f]{12}: |Digest: sha256:|Status: (?:Downloaded newer image|Image is up to date))/,
  // Progress bars, curl's meter, and the picture of a new SSH key
  /[━█▏▕░]{3}|[#=]{5}.*\d%|\d%.*[#=]{5}|--:--:--|^% Total|^Dload/,
  /^\+-+(?:\[[\w ]+\])?-+\+$|^\|[ .o+=*BOX@%&#/^SE]{1,17}\|$/,
];

/** Takes a line whose spacing has been squeezed. */
export function isChatter(line: string): boolean {
  return CHATTER.some((pattern) => pattern.test(line));
}
