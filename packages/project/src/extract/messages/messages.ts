import type { Tree } from '@t18n/core'
import { isMapping } from '@t18n/core/source/tree.js'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import { leavesOf } from '../../model/forms.js'
import { keysOf } from '../../model/id.js'
import type { Model } from '../../model/model.js'
import { type Node, nodeAt } from '../../model/node.js'
import type { Form, Sentence } from '../sentence.js'
import { isUsable, keysFor } from './keys.js'
import { showsAsBefore } from './proof.js'
import { type Spelled, spell, type Text } from './spelling.js'

export interface NewMessage {
  keys: string[]
  value: NonNullable<Tree>
}

/** What no syntax and no built-in filter makes anything of. */
const PLAIN = /^[\p{L}\p{N} .,!?:()…-]*$/u

/** Equal for two values with the same texts and forms. */
function identityOf(value: Tree): string {
  const spelled = leavesOf(value).map(({ steps, value: text }) => {
    const tags = steps.flatMap((step) => ('tag' in step && step.tag !== 'pl' ? step.tag : []))
    return JSON.stringify([tags, keysOf(steps), String(text)])
  })
  return spelled.sort().join()
}

interface Branch {
  keys: string[]
  /** By the identity of its text, each message's key. */
  byText: Map<string, string>
  taken: Set<string>
}

/** The messages that one run makes, and those of the catalog that it uses again. */
export class Messages {
  readonly added: NewMessage[] = []
  readonly hasPlurals: boolean
  readonly #syntax: SyntaxName
  readonly #formOfZero: Form
  readonly #branches = new Map<string, Branch>()
  /** Where every file has a namespace, the one that gets the new branches. */
  readonly #namespace: readonly string[]

  constructor(private readonly model: Model) {
    const { source, translations } = model
    const rules = new Intl.PluralRules(source.code)
    this.hasPlurals =
      rules.select(1) === 'one' &&
      [2, 5, 11, 21, 101].every((count) => rules.select(count) === 'other')
    this.#formOfZero = rules.select(0) === 'one' ? 'one' : 'other'
    this.#syntax = translations.settings.syntax ?? 't18n'
    const namespaces = source.files.map(({ namespace }) => namespace)
    const isGeneral = ([name = '']: readonly string[]) =>
      /^(?:translations?|common|messages|app|main)$/.test(name)
    this.#namespace =
      namespaces.find(({ length }) => !length) ?? namespaces.find(isGeneral) ?? namespaces[0] ?? []
  }

  /** As the report gives a text that stays. */
  describe(sentence: Sentence): Text {
    return spell(sentence, this.#syntax, this.#formOfZero, false).text
  }

  /** With as little escaping as will do. Undefined if the syntax cannot write it. */
  spell(sentence: Sentence, isRich: boolean): Spelled | undefined {
    const { source, translations } = this.model
    const { settings } = translations
    const isPlain = sentence.parts.every((part) => typeof part === 'string' && PLAIN.test(part))
    for (const isEscaped of [false, true]) {
      const spelled = spell(sentence, this.#syntax, this.#formOfZero, isEscaped)
      if (isPlain && !settings.filters) return spelled
      if (showsAsBefore(spelled.value, sentence, isRich, settings, source.code)) return spelled
    }
  }

  /** Gives the keys of the branch's message with this text, which it makes if there is none. */
  add(name: string, sentence: Sentence, { value }: Spelled): string[] {
    const branch = this.#branch(name)
    const identity = identityOf(value)
    let key = branch.byText.get(identity)
    if (key !== undefined) return [...branch.keys, key]
    const textOf = (taken: string) => [...branch.byText].find(([, own]) => own === taken)?.[0] ?? ''
    for (key of keysFor(sentence, textOf)) if (!branch.taken.has(key)) break
    const keys = [...branch.keys, key as string]
    branch.byText.set(identity, key as string)
    branch.taken.add(key as string)
    this.added.push({ keys, value })
    return keys
  }

  /** Forgets the messages that were added since there were so many. */
  truncate(length: number): void {
    for (const { keys, value } of this.added.splice(length)) {
      const branch = [...this.#branches.values()].find((each) => each.keys.at(-1) === keys.at(-2))
      branch?.byText.delete(identityOf(value))
      branch?.taken.delete(keys.at(-1) as string)
    }
  }

  #branch(name: string): Branch {
    const known = this.#branches.get(name)
    if (known) return known
    const { model } = this
    const keys = [...this.#namespace, name]
    // A translation that is left over must not be taken for that of a new message.
    const nodes = [model.known, ...model.targets.map(({ root }) => root)].flatMap(
      (root) => nodeAt(root, keys) ?? [],
    )
    // A tag on a branch would make markup of its new texts.
    const isPlainBranch = ({ shape, value }: Node) => shape === 'branch' && isMapping(value)
    if (!isUsable(name) || !nodes.every(isPlainBranch)) return this.#branch(`${name}Texts`)
    const own = [...(nodeAt(model.source.root, keys)?.children ?? [])].filter(
      ([key, { shape }]) =>
        shape === 'message' && isUsable(key) && /^\p{ID_Start}\p{ID_Continue}*$/u.test(key),
    )
    const branch = {
      keys,
      byText: new Map(
        own.map(([key, node]) => [identityOf(model.source.messages.get(node.id)?.value), key]),
      ),
      taken: new Set(nodes.flatMap(({ children }) => [...children.keys()])),
    }
    this.#branches.set(name, branch)
    return branch
  }
}
