const MASK = "••••••";

/** Each pattern's first group is what stands before the secret, and is kept. */
const SHAPES = [
  // A private key, even one that is cut off.
  /(-----BEGIN [A-Z ]*PRIVATE KEY-----)[\s\S]*?(?=-----END|$)/g,
  // https://name:password@host   https://token@host
  /(:\/\/[^\s/:@]*:|:\/\/(?=[\w-]{20,}@))[^\s/]+(?=@)/g,
  // GitHub, GitLab, npm, PyPI, Slack, Stripe, Hugging Face, Docker, Heroku, RubyGems, and the sk- of several others
  /(\b)(?:gh[pousr]_|github_pat_|glpat-|npm_(?=[A-Za-z\d]{30})|pypi-(?=AgE)|xox[a-z]-|[sr]k_(?:live|test)_|hf_(?=[A-Za-z]{30})|dckr_pat_|HRKU-|rubygems_(?=[a-f\d]{40})|sk-)[\w-]{16,}/g,
  // AWS, Google, and a JSON web token
  /(\b)(?:A[KS]IA[A-Z\d]{16}|AIza[\w-]{35}|eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*)/g,
  /(\bAuthorization: *(?:\w+ +)?|\bBearer +)[\w.~+/=-]{8,}/gi,
  // What `aws configure` asks for, curl -u name:password, and mysql -pPASSWORD
  /(Secret Access Key \[[^\]\n]{0,30}\]: |\bcurl\b[^\n]{0,200}? (?:-u|--user) [^\s:]+:|\bmysql\w*\b[^\n]{0,200}? -p)\S+/g,
  // API_KEY=…   "password": "…"   --token …   password is …
  /((?:passw(?:or)?d|passphrase|secret|token|(?:api|access|secret|private)[_-]?key)(?:_key_base)?["']?(?: ?= ?|: (?=\S+$|["'])| is (?=\S*\d))|--(?:password|token) )(?:"[^"\n]*"|'[^'\n]*'|[^\s”»」“]+)/gim,
];

/** `text` without the tokens, keys and passwords of well-known shapes. */
export function withoutSecrets(text: string): string {
  return SHAPES.reduce((masked, shape) => masked.replace(shape, `$1${MASK}`), text);
}
