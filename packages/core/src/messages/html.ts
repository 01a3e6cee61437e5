/** HTML that goes into a message as it is. Made by `safe`. */
export class SafeHtml {
  constructor(private readonly html: string) {}

  toString(): string {
    return this.html
  }

  /** @internal A message has this too, so either one says for itself what its HTML is. */
  $html(): string {
    return this.html
  }
}

/** Marks an argument as HTML that you trust, so that an HTML message does not escape it. */
export function safe(html: string): SafeHtml {
  return new SafeHtml(String(html))
}

/** The HTML of a message or of `safe` text; undefined for any other value. */
export function ownHtml(value: unknown): string | undefined {
  const holder = value as SafeHtml | undefined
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

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"'`]/g, (character) => ENTITIES[character] as string)
}

/** The character of one of the entities that escaping makes. Markup engines write `'` as `&#39;`. */
export function escapedBy(entity: string): string | undefined {
  return entity === '&#39;' ? "'" : Object.keys(ENTITIES).find((key) => ENTITIES[key] === entity)
}

export const ENTITY = /&#?\w+;/g

/** HTML without its tags, and with the escaping undone. */
export function textOf(html: string): string {
  return html.replace(/<[^<>]*>/g, '').replace(ENTITY, (entity) => escapedBy(entity) ?? entity)
}
