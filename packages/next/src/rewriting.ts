// Bound to 127.0.0.1 or [::1], Next renames the host of a proxy's rewrite to `localhost`, then takes
// it for another server's and requests it over the network: https://github.com/vercel/next.js/issues/94745.
// A rewrite of next.config has no host. So there the proxy sets a header, and such a rewrite acts on it.

/** Next removes a header of this name from each request that arrives, so only a proxy can set it. */
const HEADER = 'x-middleware-rewrite'

/** The rewrite for next.config. It can lead only to a path of this application. */
export const REWRITE = {
  source: '/:t18nSent*',
  has: [{ type: 'header' as const, key: HEADER, value: 't18n=/(?<t18nPath>.*)' }],
  destination: '/:t18nPath',
}

/** Whether the host may be Next's name for an address, and not the one that it was started with. */
export const mayBeRenamed = ({ hostname }: URL): boolean =>
  hostname === 'localhost' && !process.env.__NEXT_PRIVATE_ORIGIN?.includes('//localhost:')

/** Marks the headers of a request for `REWRITE`. */
export function askForRewrite(headers: Headers, path: string): void {
  headers.set(HEADER, `t18n=${path}`)
}
