// The kinds of element that HTML's parser tells apart. To it, the name of an element of SVG or
// MathML starts with a colon, and that of a plain message's element with a NUL.

const oneOf = (...names: string[]): RegExp => new RegExp(`^(${names.join('|')})$`)

const VOIDS = 'area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr'
const RAW_TEXTS = 'iframe|noembed|noframes|noscript|script|style|xmp'
const TABLE_PARTS = 'caption|col|colgroup|tbody|td|tfoot|th|thead|tr'
const ISLANDS = 'applet|caption|marquee|object|td|template|th|\0.*'
const HTML_HOLDERS = ':(desc|foreignobject|title|m[inos]|mtext)'
const SCOPES = `${ISLANDS}|${HTML_HOLDERS}|table`
const BLOCKS =
  'article|aside|blockquote|center|d[dlt]|details|dir|fieldset|figcaption|figure|footer|form|h[1-6r]|' +
  'header|hgroup|li|main|menu|nav|ol|pre|search|section|summary|table|ul'
const SPECIALS = `${BLOCKS}|${SCOPES}|${TABLE_PARTS}|button|select`
const FORMATS = 'a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u'
const PHRASES =
  'abbr|audio|bd[io]|canvas|cite|data|del|dfn|ins|kbd|label|legend|mark|meter|optgroup|option|output|' +
  'picture|progress|q|r[pt]|ruby|samp|span|su[bp]|textarea|time|title|var|video'

/** These have no content and no end tag. */
export const VOID = oneOf(VOIDS)
/** Neither tags nor entities are read in these. */
export const RAW_TEXT = oneOf(RAW_TEXTS)
/** These end a paragraph. */
export const BLOCK = oneOf(BLOCKS, 'address|dialog|div|p')
export const HEADING = /^h[1-6]$/
/** These go on after an element around them has ended. */
export const FORMATTING = oneOf(FORMATS)
/** Formatting goes neither into these nor out of them. */
export const ISLAND = oneOf(ISLANDS)
/** In these, SVG and MathML give way to HTML. */
export const HTML_HOLDER = oneOf(HTML_HOLDERS)
export const KNOWN = oneOf(SPECIALS, VOIDS, RAW_TEXTS, FORMATS, PHRASES, 'address|dialog|div|p')
/** Formatting that was cut off does not open again before these. */
export const UNFORMATTED = oneOf(
  RAW_TEXTS,
  'base|link|meta|param|source|template|textarea|title|track',
)

// The search for an open element ends at these.
export const SPECIAL = oneOf(SPECIALS, 'address|div|p')
export const SCOPE = oneOf(SCOPES)
export const PARAGRAPH_SCOPE = oneOf(SCOPES, 'button')
export const LIST_SCOPE = oneOf(SCOPES, 'ol|ul')
export const ITEM_SCOPE = oneOf(SPECIALS)
export const TABLE_SCOPE = oneOf('table|template|\0.*')

/** What holds only the parts of a table. */
export const TABLE_FRAME = oneOf('table|tbody|tfoot|thead|tr')

/** The element that a part of a table stands in. */
export function tableParentOf(name: string): string | undefined {
  if (name === 'td' || name === 'th') return 'tr'
  if (name === 'tr') return 'tbody'
  if (name === 'col') return 'colgroup'
  return /^(caption|colgroup|tbody|tfoot|thead)$/.test(name) ? 'table' : undefined
}
