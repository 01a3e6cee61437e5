// The names that are not, or not always, keys.

const HELPERS = ['then', 'toString', 'valueOf', 'toJSON']

/** The keys that only `$get` reaches, because the language or the helpers need the name. */
export function isReserved(name: string): boolean {
  return name[0] === '$' || HELPERS.includes(name)
}

/**
 * What Fastify, Vue, React, Jest and Vitest read to tell a stream, a ref, a DOM node or a mock.
 * A missing key would pass for one, so these are undefined unless the catalog has them.
 */
export const PROBED =
  /^(pipe|getReader|[gs]etter|asymmetricMatch|nodeType)$|^(_isMock|__esM|__v_|@@)/
