// How a browser reads the start tags of HTML.

/**
 * A start tag, in which a quote counts only after `=`, and whose end may never come; or an end tag
 * or a comment; or one of the marks, led by a NUL, that `render` leaves for `$parts`.
 */
export const TAG =
  /<(?:[a-z]|\0[a-z\d])(?:=\s*(?:"[^"]*"?|'[^']*'?|[^\s>]*)|[^>])*>?|<[/!\0][^<>]*>/gi

/** The name, the `=`, and the value in one kind of quotes, the other, or none. */
export const ATTRIBUTE = /([^\s=<>/]+)(?:(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g

const LINK_ATTRIBUTE = /\b(href|src)$|^((form)?action|data)$/i

export const isLinkAttribute = (name: string): boolean => LINK_ATTRIBUTE.test(name)

/** Browsers skip spaces and control characters when they read a scheme. */
export const runsScript = (url: string): boolean =>
  /^(javascript:|vbscript:|data:(?!image\/(png|gif|jpeg|webp)))/i.test(url.replace(/[^!-~]/g, ''))

/** Points every link that would run script at `#`. */
export function neutralizeLinks(html: string): string {
  return html.replace(TAG, (tag) =>
    tag.replace(ATTRIBUTE, (attribute, name, equals, double, single = '') => {
      return isLinkAttribute(name) && runsScript(double ?? single)
        ? `${name}${equals}"#"`
        : attribute
    }),
  )
}
