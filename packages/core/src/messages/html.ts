/** The HTML of a message or of `safe` text; undefined for any other value. */
export function ownHtml(value: unknown): string | undefined {
  const holder = value as { $html?(): string } | undefined
  return typeof holder?.$html === 'function' ? holder.$html() : undefined
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
}

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"'`]/g, (character) => ENTITIES[character] as string)

/** The character of one of the entities that escaping makes. Markup engines write `'` as `&#39;`. */
export function escapedBy(entity: string): string | undefined {
  return entity === '&#39;' ? "'" : Object.keys(ENTITIES).find((key) => ENTITIES[key] === entity)
}

/** A browser also reads some that lack their semicolon, such as `&copy`. */
export const ENTITY = /&#?[a-z\d]+;?/gi

/** HTML without its tags, and with the escaping undone. */
export function textOf(html: string): string {
  return html.replace(/<[^<>]*>/g, '').replace(ENTITY, (entity) => escapedBy(entity) ?? entity)
}
