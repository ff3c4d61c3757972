// Keeps web pages away from oledkit's two servers, the preview and `oledkit serve`. Any site that
// the user visits can make the browser send requests to loopback.

/** The headers of a request that tell who sent it. */
interface SenderHeaders {
  readonly host?: string;
  readonly origin?: string;
  readonly 'sec-fetch-site'?: string | string[];
}

/** Any port is fine, since a tunnel such as `ssh -L` may use another at the browser's end. */
const LOOPBACK_HOST: RegExp = /^(127(\.\d{1,3}){3}|localhost|\[::1\])(:\d{1,5})?$/i;

/** For every response: no other site may keep it, embed it or run it. */
export const GUARD_HEADERS: readonly (readonly [name: string, value: string])[] = [
  ['Cache-Control', 'no-store'],
  [
    'Content-Security-Policy',
    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  ],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
];

/** A site that points its own name at 127.0.0.1 (DNS rebinding) still sends that name as Host. */
export function isLoopbackHost(host: string = ''): boolean {
  return LOOPBACK_HOST.test(host);
}

/**
 * Whether a page of another site made the request. Its scripts and forms show in Origin. Its tags
 * and links send no Origin, and show in Sec-Fetch-Site. A link to the front page may stand anywhere.
 */
export function isFromOtherSite(headers: SenderHeaders, path: string): boolean {
  const { host, origin, 'sec-fetch-site': site } = headers;
  if (origin !== undefined && origin !== `http://${host}`) return true;
  return path !== '/' && (site === 'cross-site' || site === 'same-site');
}
