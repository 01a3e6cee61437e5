// What the tags `!!pl`, `!!gender` and their like make of a mapping of forms.
import type { MessageLocale } from '../messages/call.js'
import type { Argument, Message, Plural, Select } from '../messages/tree.js'
import { walk } from '../messages/walk.js'

type Forms = Record<string, Message>

export interface SelectorContext {
  tag: string
  locale: MessageLocale
  /** The mapping's `$rule`, from a PO file. */
  rule?: string
}

export type Selector = (forms: Forms, context: SelectorContext) => Plural | Select

/** The numeric keys that stand for a whole category in this locale, as R18n has them. */
export function numericAliases(
  locale: MessageLocale,
  type: 'cardinal' | 'ordinal',
): Record<string, string> {
  if (type === 'cardinal' && locale.language === 'ar') {
    return { one: '1', two: '2', few: '3', many: '4' }
  }
  const aliases: Record<string, string> = { one: '1' }
  for (const number of type === 'ordinal' ? [2, 3, 4] : [2]) {
    const category = locale.pluralize(number, type)
    if (type === 'ordinal' ? category !== 'other' : category === 'few') {
      aliases[category] ??= String(number)
    }
  }
  return aliases
}

/** Gives a choice those of some aliases that lead from a name with no form to one with a form. */
function withAliases<Choice extends Plural | Select>(choice: Choice, pairs: string[][]): Choice {
  const has = (key = ''): boolean => Object.hasOwn(choice.forms, key)
  const useful = pairs.filter(([name, key]) => !has(name) && has(key))
  return useful.length ? { ...choice, aliases: Object.fromEntries(useful) } : choice
}

/** The argument of the pipe `number`, if a form shows the count through it. */
function roundingOf(form: Message): string | undefined {
  for (const part of walk(form)) {
    const pipe =
      typeof part !== 'string' && part.type === 'variable' && part.count && part.pipes?.[0]
    if (
      pipe &&
      pipe.name === 'number' &&
      /^(\d|1\d|20|percent|compact)$/.test(`${pipe.argument}`)
    ) {
      return pipe.argument
    }
  }
}

/** `!!pl`, `!!ordinal` and untagged plurals. */
export const byCount: Selector = (forms, { tag, locale, rule }) => {
  const plural: Plural = { type: 'plural', forms }
  if (tag === 'ordinal') plural.ordinal = true
  if (rule) plural.rule = rule
  const keys = Object.keys(forms)
  for (const key of keys) {
    const rounding = roundingOf(forms[key] as Message)
    if (rounding) plural.rounded = { ...plural.rounded, [key]: rounding }
  }

  const numbers = keys.filter((key) => /^-?[\d.]+$/.test(key))
  const { one: _, ...byCategory } = numbers.length
    ? numericAliases(locale, plural.ordinal ? 'ordinal' : 'cardinal')
    : {}
  const exact = numbers.filter((key) => !Object.values(byCategory).includes(key))
  // Of two aliases for one name, the later wins.
  return withAliases(plural, [
    ['other', 'many'],
    ['other', 'n'],
    ['=0', 'zero'],
    ...exact.map((key) => [`=${Number(key)}`, key]),
    ...Object.entries<string>(byCategory),
  ])
}

export const byGender: Selector = (forms) =>
  withAliases<Select>({ type: 'select', of: { name: 'gender' }, anyString: true, forms }, [
    ['m', 'male'],
    ['male', 'm'],
    ['f', 'female'],
    ['female', 'f'],
  ])

/** `!!select` and ICU's `select`, in which any primitive may name a form. */
export function byValue(of: Argument, forms: Forms): Select {
  const select: Select = { type: 'select', of, forms }
  if ('undefined' in forms || 'null' in forms) select.nullish = true
  return select
}

export const byFirstArgument: Selector = (forms) => byValue({ name: '1', position: 0 }, forms)

export const byContext: Selector = (forms) => ({ type: 'select', of: { name: 'context' }, forms })
