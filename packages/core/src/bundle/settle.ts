// One message as a bundle carries it: with its references settled, and with no live entry in it.
import { type Locale, T18nError } from '@t18n/locales'
import { definitions } from '@t18n/locales/definitions/settings.js'
import { keepingTags } from '../compiled/tags.js'
import { compileEntry } from '../compiled/values.js'
import { type Entry, keysOf } from '../entries/entry.js'
import { messageOf } from '../entries/message.js'
import { childOf, prepare } from '../entries/prepare.js'
import { parseText } from '../entries/text.js'
import { functionFor, pipes as ownPipes } from '../filters/extensions.js'
import { ENTITY, escapedBy } from '../messages/html.js'
import type { Message, Part, Pipe, Reference } from '../messages/tree.js'
import { mapParts, walk } from '../messages/walk.js'
import { baseWord } from '../readers/extensions.js'
import type { Key } from '../readers/key.js'
import { targetOf } from '../readers/references.js'
import { mapChildren, type Tree, Typed } from '../source/tree.js'
import { type Code, EXTRA } from './code.js'
import type { BundledInput, BundledTree } from './format.js'
import { stepsOf, stepsOfPipes } from './steps.js'
import { TooAdvanced, toCode } from './to-code.js'

/** What the messages of a bundle call for. */
export interface Demands {
  /** The keys that they refer to. */
  targets: Key[]
  /** The locales that format values or choose forms. */
  locales: Set<Locale>
  needs: Set<string>
}

function refuse(key: Key, problem: string): never {
  throw new T18nError('NOT_BUNDLEABLE', `"${key.path}" cannot go into a bundle: ${problem}`)
}

/** The base words are not in the bundle, so the pipe is given them. */
function withWords(pipe: Pipe, key: Key, locale: Locale): Pipe {
  if (pipe.name !== 'yesno' || pipe.argument !== undefined || ownPipes.has('yesno')) return pipe
  const words = [baseWord('no', key, locale), baseWord('yes', key, locale)]
  return { name: pipe.name, argument: words.join(words.join('').includes(',') ? '\0' : ',') }
}

function toJson(tree: Tree): unknown {
  if (tree instanceof Typed) return [tree.tag, toJson(tree.value)]
  if (typeof tree !== 'object' || !tree) return tree
  const children = mapChildren(tree, (child) => toJson(child) as Tree)
  return Array.isArray(children) ? [null, children] : children
}

/** Every text below an entry, as it would be if the active filters left it alone. */
function textsBelow(entry: Entry | undefined): Message {
  if (!entry) return ''
  const { value, tag } = entry
  if (value instanceof Typed || (tag && typeof value !== 'object'))
    return textsBelow(prepare(value, entry))
  if (typeof value !== 'object') return parseText(entry)
  return Object.keys(value).map((name) => textsBelow(childOf(entry, name)))
}

const partsOf = (message: Message): Part[] =>
  [...walk(message)].filter((item) => typeof item !== 'string')
const partsAt = (key: Key): Part[] => partsOf(key.message ? messageOf(key.message) : '')

/** The client's interpreter has no guard against references that go on and on. */
const MAX_PLAIN_EXPANSIONS = 100

/** Whether a reference is sure to end soon, and under a pipe leads to no HTML. */
function isPlainReference(reference: Reference, from: Key): boolean {
  const targets = [targetOf(reference, from)]
  for (const target of targets) {
    if (targets.length > MAX_PLAIN_EXPANSIONS || (target.shape && !target.message)) return false
    for (const part of partsAt(target)) {
      if (part.type === 'reference') targets.push(targetOf(part, target))
      if (part.type === 'filtered' || (reference.pipes && part.type === 'html')) return false
    }
  }
  return true
}

export function bundleMessage(key: Key, demands: Demands): Code {
  const entry = key.message as Entry
  const { value, origin } = entry
  const parsed = entry.message ?? messageOf(entry)
  // Most messages are plain texts, which are their own code.
  if (typeof parsed === 'string' && typeof value === 'string') return parsed
  const { locale } = origin
  const { reader } = key
  const { needs } = demands
  const formats = reader.formatsOf(locale)
  const entities = new Map<string, string>()
  let extra: 'advanced' | 'filters' | undefined

  function inputOf(filtered: Entry): BundledInput {
    const references = partsOf(mapParts(textsBelow(filtered), settle)).filter(
      (part) => part.type === 'reference',
    )
    const targets = Object.fromEntries(references.map(({ name, keys = [] }) => [name, keys]))
    const fresh = { ...filtered, origin: keepingTags(origin, false), children: undefined }
    try {
      return { source: toJson(compileEntry(fresh)), targets }
    } catch (error) {
      if ((error as T18nError).code !== 'NOT_COMPILABLE') throw error
      return refuse(key, (error as Error).message.split(' cannot be compiled: ')[1] as string)
    }
  }

  function noteEntities(html: Message): void {
    for (const text of walk(html)) {
      for (const entity of typeof text === 'string' ? (text.match(ENTITY) ?? []) : []) {
        if (!escapedBy(entity)) entities.set(entity, reader.decodeEntity(entity) ?? entity)
      }
    }
  }

  function noteDefinitions(part: Part): void {
    const isOwnRule =
      part.type === 'plural' &&
      definitions.settingsOf(locale.code)[part.ordinal ? 'ordinal' : 'cardinal']
    if (isOwnRule) extra ??= 'advanced'
    const hasOwnDates =
      part.type === 'variable' && definitions.settingsOf(formats.code).classes?.has(Date)
    if (isOwnRule || hasOwnDates) needs.add('formats')
    if (part.type === 'function' && functionFor(part.name, locale)) extra = 'filters'
  }

  function settle(given: Part): Part {
    let part = given
    if ('pipes' in part && part.pipes) {
      part = { ...part, pipes: part.pipes.map((pipe) => withWords(pipe, key, locale)) }
      stepsOfPipes(part.pipes ?? [], formats, needs)
    }
    noteDefinitions(part)
    if (part.type === 'html') noteEntities(part.children)
    else if (part.type !== 'element' && part.type !== 'rich') demands.locales.add(locale)
    if (part.type === 'filtered') {
      extra = 'filters'
      return { ...part, input: inputOf(part.input as Entry) }
    }
    if (part.type !== 'reference') return part
    if (!isPlainReference(part, key)) extra ??= 'advanced'
    const target = targetOf(part, key)
    demands.targets.push(target)
    return { ...part, keys: keysOf(target) }
  }

  const message = mapParts(parsed, settle)
  const isScalar = !entry.tag && (typeof value === 'boolean' || Number.isFinite(value))
  if (isScalar && !extra) return value as number | boolean
  try {
    const context = {
      stepsOf: (part: Parameters<typeof stepsOf>[0]) => stepsOf(part, formats, needs),
      decodeEntity: (entity: string) => entities.get(entity),
    }
    if (!extra) return toCode(message, context, !!entry.tag)
  } catch (error) {
    if (!(error instanceof TooAdvanced)) throw error
  }
  extra ??= 'advanced'
  needs.add(extra)
  demands.locales.add(locale)
  const tree: BundledTree = { message, entities: Object.fromEntries(entities) }
  return [EXTRA, extra, tree]
}
