// How a browser reads the start tags of HTML.

/**
 * A start tag, in which a quote counts only after `=`, and whose end may never come; or an end tag
 * or a comment; or one of the marks, led by a NUL, that `render` leaves for `$parts`.
 */
export const TAG = /<[a-z](?:=\s*(?:"[^"]*"?|'[^']*'?|[^\s>]*)|[^>])*>?|<[/!\0][^<>]*>/gi

/** The name, the `=`, and the value in one kind of quotes, the other, or none. */
export const ATTRIBUTE = /([^\s=<>/]+)(?:(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g

const LINK_ATTRIBUTE = /\b(href|src)$|^((form)?action|data)$/i
const SCRIPT = /^(javascript:|vbscript:|data:(?!image\/(png|gif|jpeg|webp)))/i

/** Points every link that would run script at `#`. */
export function neutralizeLinks(html: string): string {
  return html.replace(TAG, (tag) =>
    tag.replace(ATTRIBUTE, (attribute, name, equals, double, single = '') => {
      // Browsers skip spaces and control characters when they read a scheme.
      const url = (double ?? single).replace(/[^!-~]/g, '')
      return LINK_ATTRIBUTE.test(name) && SCRIPT.test(url) ? `${name}${equals}"#"` : attribute
    }),
  )
}
