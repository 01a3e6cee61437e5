/** A URL with no quotes, a string, a comment, an escape, or any one character. */
const TOKEN = /url\([^"'()]*\)|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\/\*.*?(?:\*\/|$)|\\.|./gis

/** Splits at each `;` that is in no string and no brackets, and leaves the comments out. */
function declarationsOf(css: string): string[] {
  const declarations: string[] = []
  let declaration = ''
  let depth = 0
  for (const [token] of css.matchAll(TOKEN)) {
    if ('([{'.includes(token)) depth++
    if (')]}'.includes(token) && depth) depth--
    if (token === ';' && !depth) {
      declarations.push(declaration)
      declaration = ''
    } else if (!token.startsWith('/*')) declaration += token
  }
  return [...declarations, declaration]
}

/** `-webkit-mask` is `WebkitMask`, but `-ms-flex` is `msFlex`. */
function toKey(property: string): string {
  if (property.startsWith('--')) return property
  const name = property.toLowerCase().replace(/^-ms-/, 'ms-')
  return name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
}

/** The attribute `style` as React takes it. In a browser, React would lose a value with `!important`. */
export function toStyle(css: string): Record<string, string> {
  const style: Record<string, string> = {}
  for (const declaration of declarationsOf(css)) {
    const colon = Math.max(declaration.indexOf(':'), 0)
    const property = declaration.slice(0, colon).trim()
    const value = declaration
      .slice(colon + 1)
      .trim()
      .replace(/! ?important$/i, '')
      .trim()
    if (!/^[-a-z][\w-]*$/i.test(property) || !value) continue
    // The later of two must also come after what stood between them.
    delete style[toKey(property)]
    style[toKey(property)] = value
  }
  return style
}
