/** A Vary header that also lists some headers. It parses only one that is already there. */
export function mergeVary(old: string | undefined, headers: readonly string[]): string {
  if (!old) return headers.join(', ')
  const listed = old.split(',').map((name) => name.trim().toLowerCase())
  if (listed.includes('*')) return old
  return [old, ...headers.filter((name) => !listed.includes(name.toLowerCase()))].join(', ')
}
