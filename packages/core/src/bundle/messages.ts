// One message as a bundle carries it: with its references settled, and with no live entry in it.
import { type Locale, T18nError } from '@t18n/locales'
import { keepingTags } from '../compiled/tags.js'
import { compileEntry } from '../compiled/values.js'
import { type Entry, keysOf } from '../entries/entry.js'
import { messageOf } from '../entries/message.js'
import { childOf, prepare } from '../entries/prepare.js'
import { parseText } from '../entries/text.js'
import { pipes as ownPipes } from '../filters/extensions.js'
import { ENTITY, escapedBy } from '../messages/html.js'
import type { Message, Part, Pipe } from '../messages/tree.js'
import { mapParts, walk } from '../messages/walk.js'
import { baseWord } from '../readers/extensions.js'
import type { Key } from '../readers/key.js'
import { targetOf } from '../readers/references.js'
import { mapChildren, type Tree, Typed } from '../source/tree.js'
import type { BundledInput, BundledMessage } from './format.js'
import { needsOf } from './needs.js'

/** What the messages of a bundle call for. */
export interface Demands {
  /** The keys that they refer to. */
  targets: Key[]
  /** The locales that format values or choose forms. */
  locales: Set<Locale>
  needs: Set<string>
  entities: Map<string, string>
}

function refuse(key: Key, problem: string): never {
  throw new T18nError('NOT_BUNDLEABLE', `"${key.path}" cannot go into a bundle: ${problem}`)
}

/** The base words are not in the bundle, so the pipe is given them. */
function withWords(pipe: Pipe, key: Key, locale: Locale): Pipe {
  if (pipe.name !== 'yesno' || pipe.argument !== undefined || ownPipes.has('yesno')) return pipe
  const words = [baseWord('no', key, locale), baseWord('yes', key, locale)]
  if (words.join('').includes(','))
    refuse(key, '"yes" or "no" has a comma. Use !!select for yesno.')
  return { name: pipe.name, argument: words.join() }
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

export function bundleMessage(key: Key, demands: Demands): BundledMessage {
  const entry = key.message as Entry
  const { value, origin } = entry
  const { locale } = origin
  const { reader } = key

  function inputOf(filtered: Entry): BundledInput {
    const targets = new Map<string, string[]>()
    for (const part of walk(mapParts(textsBelow(filtered), settle))) {
      if (typeof part !== 'string' && part.type === 'reference')
        targets.set(part.name, part.keys ?? [])
    }
    const fresh = { ...filtered, origin: keepingTags(origin, false), children: undefined }
    return { source: toJson(compileEntry(fresh)), targets: Object.fromEntries(targets) }
  }

  function noteEntities(html: Message): void {
    for (const text of walk(html)) {
      for (const entity of typeof text === 'string' ? (text.match(ENTITY) ?? []) : []) {
        if (!escapedBy(entity)) demands.entities.set(entity, reader.decodeEntity(entity) ?? entity)
      }
    }
  }

  function settle(given: Part): Part {
    let part = given
    if ('pipes' in part && part.pipes) {
      part = { ...part, pipes: part.pipes.map((pipe) => withWords(pipe, key, locale)) }
    }
    for (const need of needsOf(part, locale, reader.formatsOf(locale))) demands.needs.add(need)
    if (part.type === 'html') noteEntities(part.children)
    else if (part.type !== 'element') demands.locales.add(locale)
    if (part.type === 'filtered') return { ...part, input: inputOf(part.input as Entry) }
    if (part.type !== 'reference') return part
    const target = targetOf(part, key)
    demands.targets.push(target)
    return { ...part, keys: keysOf(target) }
  }

  const message = entry.message ?? messageOf(entry)
  const isScalar = !entry.tag && (typeof value === 'boolean' || Number.isFinite(value))
  if (isScalar && typeof message === 'string') return value as number | boolean
  try {
    const settled = mapParts(message, settle)
    // `$data` gives the forms of a tag, but not those of a text that is one choice, as ICU's may be.
    return !entry.tag && Object(settled).forms ? [settled] : settled
  } catch (error) {
    if ((error as T18nError).code !== 'NOT_COMPILABLE') throw error
    return refuse(key, (error as Error).message.replace(/^.*? cannot be compiled: /, ''))
  }
}
