// ICU lets a choice stand in the middle of a sentence. Here each choice is moved to the outside,
// so that every form is a whole sentence, and plurals get the forms of the other language.
import type { Plural } from '@t18n/core/messages/tree.js'
import type { Node } from '../../model/node.js'
import { compareForms, countingOf } from '../../model/plural.js'
import { guessCount, inflectedIn } from './counts.js'
import {
  type Choice,
  type Count,
  choicesIn,
  chosen,
  type Item,
  isChoice,
  nested,
  paragraphsOf,
} from './icu-choices.js'
import { type Example, exampleFor, type Languages, sampleOf, withSample } from './samples.js'
import { type Piece, type Style, type Template, Unfit } from './sentence.js'
import { templateOf } from './template.js'

/** The form of each choice on the way to a sentence, the outermost first. */
type Path = { choice: Choice; example?: Example; hint: string }[]

/** Three plurals in Arabic. */
const MAX_SENTENCES = 216

/** No quote hides a `#` there. It is sought in at most 999 characters. */
const HASH_IN_ATTRIBUTE = /=["'][^"'<>]{0,999}#/

/** @param pieces Those of a text that parses. */
export function icuTemplate(
  pieces: readonly Piece[],
  style: Style,
  languages: Languages,
  node: Node,
): Template {
  const items = nested(pieces)
  if (!items.some(isChoice)) return templateOf(pieces, style)
  let sentences = 0

  function expand(rest: Item[], path: Path): Template {
    // `#` is the count of the nearest choice, and only it knows an offset, so those go inside.
    const rank = ({ type, offset }: Choice) => (type === 'select' ? 0 : offset ? 2 : 1)
    const choices = choicesIn(rest)
    const [choice] = choices.toSorted((a, b) => rank(a) - rank(b))
    if (!choice) {
      if (++sentences > MAX_SENTENCES)
        throw new Unfit(`its choices make more than ${MAX_SENTENCES} sentences`)
      const hints = [...style.hints, ...path.map(({ hint }) => hint)]
      const own = rest.flatMap((item) => piecesOf(item as Piece | Count, path, languages))
      const forbidden = path.some(({ choice }) => choice.type !== 'select') ? '#' : undefined
      return templateOf(withGuessedCount(own, path, node, languages), {
        ...style,
        hints,
        forbidden,
      })
    }
    const alike = choices.filter(({ head }) => head === choice.head)
    const forms = formsOf(alike, rest, path, languages).flatMap(({ key, pick, ...step }) => [
      ` ${key} {`,
      ...expand(chosen(rest, choice, pick), [...path, { choice, ...step }]),
      '}',
    ])
    return [`{${choice.head}`, ...forms, '}']
  }

  // A choice takes in only its own paragraph.
  return paragraphsOf(items).flatMap((paragraph) => expand(paragraph, []))
}

function pluralWith(keys: Iterable<string>, { name, type, offset }: Choice): Plural {
  const forms = Object.fromEntries(Array.from(keys, (key) => [key, '']))
  return { type: 'plural', of: { name }, ordinal: type === 'selectordinal', offset, forms }
}

/** The forms of the translation, each with the way to find the source's form for it. */
function formsOf(alike: Choice[], items: Item[], path: Path, languages: Languages) {
  const [choice] = alike as [Choice]
  const keys = new Set(alike.flatMap(({ forms }) => [...forms.keys()]))
  const byKey = (key: string) => (each: Choice) => (each.forms.has(key) ? key : 'other')
  if (choice.type === 'select') {
    keys.delete('other')
    return [...keys, 'other'].map((key) => ({
      key,
      pick: byKey(key),
      hint: `For ${choice.name}: ${key}`,
    }))
  }

  const categories = countingOf(pluralWith([], choice), languages.to).everyday.keys()
  const exact = [...keys].filter((key) => key.startsWith('='))
  const own = [...exact, ...new Set([...categories, 'other'].sort(compareForms))]
  const source = pluralWith(keys, choice)
  const target = pluralWith(own, choice)
  const taken = path.flatMap(({ example }) => example?.count ?? [])
  const showsCount = (key = 'other') => hasCount(chosen(items, choice, byKey(key)), choice)
  return own.flatMap((key) => {
    const example = exampleFor(key, { ...languages, source, target, showsCount, taken })
    if (!example && key !== 'other') return []
    // Of two plurals by one count, only one may have a form for that exact number.
    const pick = (each: Choice) => {
      const { byForm } = countingOf(pluralWith(each.forms.keys(), each), languages.from)
      const found = [...byForm].find(([, counts]) => example && counts.includes(example.count))
      return found?.[0] ?? byKey(key)(each)
    }
    return { key, pick, example, hint: example?.hint ?? 'For other counts' }
  })
}

/** The name of the argument, if a piece shows one as a number. */
function numberIn(item: Item): string | undefined {
  const source = typeof item === 'object' && 'source' in item ? item.source : ''
  return /^\{\s*([^\s,{}]+)\s*(?:,\s*number\s*)?\}$/.exec(source)?.[1]
}

function hasCount(items: readonly Item[], plural: Choice): boolean {
  return items.some((item) => {
    if (isChoice(item)) return hasCount([...item.forms.values()].flat(), plural)
    const isHash = typeof item === 'object' && 'countOf' in item
    return isHash ? item.countOf.head === plural.head : numberIn(item) === plural.name
  })
}

/** Lingui's `<0>{0}</0> followers` shows its count, shortened, through another argument. */
function withGuessedCount(pieces: Piece[], path: Path, node: Node, { from }: Languages): Piece[] {
  const [example, ...others] = path.flatMap((step) => step.example ?? [])
  const hasSample = pieces.some((piece) => typeof piece === 'object' && piece.sample)
  if (!example || others.length || hasSample) return pieces
  return withSample(pieces, guessCount(pieces, inflectedIn(node)), sampleOf(example, from))
}

/** An item as it is written inside the last choice of a path. */
function piecesOf(item: Piece | Count, path: Path, { from }: Languages): Piece[] {
  const nearest = path.at(-1)?.choice
  if (typeof item === 'string') {
    if (!nearest || nearest.type === 'select') return [item]
    if (HASH_IN_ATTRIBUTE.test(item))
      throw new Unfit('a plural would take the # of a link for its count')
    return item.split(/((?<!&)#+)/).map((part, at) => (at % 2 ? { source: `'${part}'` } : part))
  }
  if (!('countOf' in item)) {
    const example = path.find(({ choice }) => choice.name === numberIn(item))?.example
    return [example ? { ...item, sample: sampleOf(example, from) } : item]
  }
  const { head, name, offset } = item.countOf
  const example = path.find(({ choice }) => choice.head === head)?.example
  if (offset && head !== nearest?.head) throw new Unfit('it has two plurals with an offset')
  const source = head === nearest?.head ? '#' : `{${name}, number}`
  return [{ source, sample: example && sampleOf(example, from, offset) }]
}
