/** Guides show images and videos from anywhere, and style their own HTML inline. Only scripts are held to the site. */
const POLICY: Record<string, string> = { "script-src": "'self'", "object-src": "'none'", "base-uri": "'none'" };

/** `added` holds more sources for each directive, from the folder's site.yml. */
export function securityHeaders(added: Record<string, string> = {}): Record<string, string> {
  const directives = Object.keys({ ...POLICY, ...added }).map((name) => {
    const sources = added[name] ? [POLICY[name]?.replace("'none'", ""), added[name]] : [POLICY[name]];
    return [name, ...sources].filter(Boolean).join(" ");
  });
  return {
    "content-security-policy": directives.join("; "),
    "x-content-type-options": "nosniff",
    "referrer-policy": "strict-origin",
  };
}
