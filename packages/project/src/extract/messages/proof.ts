// Renders a message as the app will, to see that it shows just what the code showed.
import { catalogOptionsOf } from '@t18n/build/config/config.js'
import { Catalog, MemoryLoader, type Tree } from '@t18n/core'
import type { AnyMessage } from '@t18n/core/components/types.js'
import type { MessagePart } from '@t18n/core/messages/parts.js'
import type { Settings } from '../../settings.js'
import { COUNT, type Form, formOf, type Part, type Sentence } from '../sentence.js'

const COUNTS: Record<Form, number> = { zero: 0, one: 1, other: 7 }

const MISS = '\uE004'

/** Marks of private use, which no text has, so that a tag differs from text that looks like one. */
const element = (name: string, content: string): string => `\uE000${name}\uE001${content}\uE002`

function shown(part: MessagePart): string {
  if (typeof part === 'string') return part
  return 'tag' in part ? element(part.tag, part.children.map(shown).join('')) : String(part.value)
}

export function showsAsBefore(
  value: Tree,
  sentence: Sentence,
  isRich: boolean,
  settings: Settings,
  locale: string,
): boolean {
  const options = {
    ...catalogOptionsOf(settings),
    defaultLocale: locale,
    extensions: undefined,
    onWarning: () => {},
    // A text that only looks like a placeholder shows as written, but counts as a miss.
    onMissing: () => MISS,
  }
  const { t } = new Catalog(new MemoryLoader({ [locale]: { sample: value } }), options).i18n(locale)
  const message = t.$get('sample') as unknown as AnyMessage & ((values?: object) => string)
  const forms: Form[] = sentence.isPlural ? ['zero', 'one', 'other'] : ['other']
  return forms.every((form) => {
    const sample = (name: string) =>
      sentence.isPlural && name === COUNT ? COUNTS[form] : `\uE003${name}`
    const expected = (part: Part): string => {
      if (typeof part === 'string') return part
      if (part.kind === 'tag') return element(part.name, part.parts.map(expected).join(''))
      return part.kind === 'variable' ? String(sample(part.name)) : ''
    }
    const pairs = sentence.variables.map(({ name }) => [name, sample(name)])
    const args = pairs.length ? [Object.fromEntries(pairs)] : []
    const actual = isRich
      ? message
          .$parts(...args)
          .map(shown)
          .join('')
      : message(...args)
    return actual === formOf(sentence.parts, form).map(expected).join('')
  })
}
