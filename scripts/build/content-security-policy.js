import { OFFICE_JS } from "../clouds.js";

const OFFICE = new URL(OFFICE_JS.public).origin;

const POLICY = [
  "default-src 'none'",
  `script-src 'self' 'wasm-unsafe-eval' ${OFFICE}`,
  // On a web host that it does not know, office.js frames a page of its own to ask whether the user trusts it.
  `frame-src ${OFFICE}`,
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** A policy governs only what follows it, so it goes right after the page's character set. */
export function withPolicy(html) {
  const charset = /<meta charset[^>]*>/;
  if (!charset.test(html)) throw new Error("The page needs a <meta charset> for its policy to follow.");
  return html.replace(charset, `$&<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`);
}
