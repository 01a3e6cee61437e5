export const MARKUP_TAGS = new Set(['markdown', 'markdown_inline', 'textile', 'html', 'escape'])
/** The tags that say how a text is written. Over a branch, they hold for each text in it. */
export const TEXT_TAGS = new Set([...MARKUP_TAGS, 'icu'])
export const PLURAL_TAGS = new Set(['pl', 'ordinal'])

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other']

/** The order in which forms are written, after the exact numbers. */
const FORM_ORDER = [...CATEGORIES, 'n']

export function isNumberKey(key: string): boolean {
  return /^-?\d+(\.\d+)?$/.test(key)
}

export function compareForms(a: string, b: string): number {
  const rank = (key: string) => (isNumberKey(key) ? -1 : (FORM_ORDER.indexOf(key) + 99) % 99)
  return rank(a) - rank(b) || Number(a) - Number(b) || 0
}
