// The components that have no provider above them, and so cannot call `useI18n`.
import type { ModuleScan } from '@t18n/build/scanner/module.js'

const COMPONENT = /<([A-Z]\w*)/g
/** A root of its own, as imperative dialogs make. At most 300 characters lie before the element. */
const OTHER_ROOT =
  /\b(?:renderTo(?:String|StaticMarkup)\(\s{0,40}|(?:Modal|Notification|notification)\.\w{1,20}\(\{[^()]{0,300}?)<([A-Z]\w*)/g
/** One that a function makes, on a line of at most 200 characters. */
const SECOND_ROOT = /^[ \t].{0,200}\.render\(\s{0,40}<([A-Z]\w*)/gm

/** The code beside the provider, in the expression that has it: an error boundary, or a fallback. */
function aroundProvider(text: string): string {
  const [open, close] = [text.indexOf('<I18nProvider'), text.lastIndexOf('</I18nProvider')]
  const start = Math.max(text.lastIndexOf('return', open), text.lastIndexOf('render(', open), 0)
  const after = close < 0 ? '' : text.slice(close)
  return text.slice(start, open) + after.slice(0, after.search(/\)|$/))
}

export function outsideProviderIn({ text, file, imports }: ModuleScan): string[] {
  // In Next, a page's provider lies within the layout's.
  if (imports.includes('t18n/next') && !text.includes('<html')) return []
  const isEntry = /(?:main|index|client|bootstrap|[aA]pp|entry\S{0,20})\.\w+$/.test(file)
  const matches = text.includes('<I18nProvider')
    ? [...aroundProvider(text).matchAll(COMPONENT)]
    : [...text.matchAll(OTHER_ROOT), ...(isEntry ? [] : text.matchAll(SECOND_ROOT))]
  return matches.map(([, name]) => name as string)
}
