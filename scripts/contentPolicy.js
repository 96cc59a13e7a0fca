/**
 * The page may run `scripts`, load `files` and start workers from blobs, which inherit this policy.
 * It may connect to nothing, not even its own server.
 */
export function contentPolicy({ scripts, files = '' }) {
  const rules = [
    "default-src 'none'",
    `script-src ${scripts} 'wasm-unsafe-eval'`,
    `style-src 'unsafe-inline' ${files}`,
    `img-src data: blob: ${files}`,
    `font-src data: ${files}`,
    // Firefox holds a module that a worker's part imports to this rule, where Chromium holds it to script-src.
    `worker-src blob: ${files}`,
    "connect-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${rules.map((rule) => rule.trim()).join('; ')}" />`;
}

/** Puts markup at the start of the head, after the character set, which must come within the first 1,024 bytes. */
export function startHead(html, markup) {
  const charset = /<meta charset[^>]*>/;
  if (!charset.test(html)) throw new Error('index.html must declare its character set.');
  return html.replace(charset, (found) => `${found}\n    ${markup}`);
}
