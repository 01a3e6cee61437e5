// The components that have no provider above them, and so cannot call `useI18n`.
import type { ModuleScan } from '@t18n/build/scanner/module.js'

const COMPONENT = /<([A-Z]\w*)/g
/** A second root on a page follows the first one's provider, but on a server there is none to follow. */
const TO_STRING = /\brenderTo(?:String|StaticMarkup)\(\s{0,40}<([A-Z]\w*)/g

/** The code beside the provider, in the expression that has it: an error boundary, or a fallback. */
function aroundProvider(text: string): string {
  const [open, close] = [text.indexOf('<I18nProvider'), text.lastIndexOf('</I18nProvider')]
  const start = Math.max(text.lastIndexOf('return', open), text.lastIndexOf('render(', open), 0)
  const after = close < 0 ? '' : text.slice(close)
  return text.slice(start, open) + after.slice(0, after.search(/\)|$/))
}

export function outsideProviderIn({ text, imports }: ModuleScan): string[] {
  // In Next, a page's provider lies within the layout's.
  if (imports.includes('t18n/next') && !text.includes('<html')) return []
  const hasProvider = text.includes('<I18nProvider')
  const matches = [
    ...(hasProvider ? aroundProvider(text).matchAll(COMPONENT) : text.matchAll(TO_STRING)),
  ]
  return matches.map(([, name]) => name as string)
}
