import { emptyMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import { SourceText } from '../../source-text.js'
import { CATEGORIES } from '../editing/forms.js'
import { valueAt } from '../editing/leaves.js'
import { keepsTexts } from '../format.js'
import type { LoadedFile, SourceKeys, WrittenFile } from '../tools.js'
import { parseJson } from './parser.js'
import { hasMessage, rewrittenIn } from './placeholders.js'
import { stemsOf } from './suffixes.js'

/** Has each text once: a plural's under its stem, and a context's under its own key. */
export function jsonAsWritten(file: LoadedFile, source?: SourceKeys): WrittenFile {
  const { tree, pluralForms } = file
  let spellings: Map<string, string> | undefined
  const forms = new Set(pluralForms.map((keys) => JSON.stringify(keys)))
  const isForm = (keys: readonly string[]) => forms.size > 0 && forms.has(JSON.stringify(keys))

  function withoutContexts(keys: readonly string[], value: Tree): Tree {
    if (!(value instanceof Typed) || value.tag !== 'context') return value
    // YAML may have the tag itself.
    const names = Object.keys(value.value ?? {})
    if (!names.some((name) => valueAt(tree, suffixed(keys, name)) != null)) return value
    const bare = valueAt(value, ['other'])
    const sibling = suffixed(keys, 'other')
    return !isForm(sibling) && valueAt(tree, sibling) === bare ? null : bare
  }

  /** The reader gives some plurals an ordinal form that no key spells out. */
  function withoutMadeUpOrdinals(keys: readonly string[], plural: Typed): Tree {
    if (valueAt(plural, ['ordinal']) == null) return plural
    if (CATEGORIES.some((form) => isForm(suffixed(keys, `ordinal_${form}`)))) return plural
    const { ordinal: _, ...cardinal } = plural.value as Mapping
    return new Typed(plural.tag, Object.assign(emptyMapping(), cardinal))
  }

  return {
    message(keys, value) {
      // A lone `reason_other` looks like a plural in Japanese. The source shows that it is none.
      if (isForm(keys) && !source?.has(keys)) return null
      const message = withoutContexts(keys, value)
      if (!(message instanceof Typed)) return message
      const ownForms = [...CATEGORIES, ...'012345']
        .map((form) => suffixed(keys, form))
        .filter(isForm)
      if (ownForms.length && ownForms.every((form) => source?.has(form))) {
        return valueAt(message, ['uncounted'])
      }
      return withoutMadeUpOrdinals(keys, message)
    },

    spelling(keys, placeholder) {
      if (keepsTexts(file.syntax)) return undefined
      spellings ??= spellingsIn(file)
      return spellings.get(JSON.stringify([...keys, placeholder]))
    },
  }
}

/** i18next's spelling of each placeholder that the reader rewrites, by a message's keys and t18n's spelling. */
function spellingsIn({ text, path, namespace, tree, rootKey }: LoadedFile): Map<string, string> {
  const spellings = new Map<string, string>()
  const home = { namespace, has: (key: string) => hasMessage(tree, key) }

  function visit(value: Tree, keys: string[]): void {
    if (typeof value === 'object') {
      for (const [key, child] of Object.entries(value ?? {})) visit(child, [...keys, key])
      return
    }
    // A text may be a form of the key above it, or of one that its own key starts with.
    const stems = stemsOf(keys.at(-1) ?? '').map((stem) => keys.with(-1, stem))
    for (const [ours, theirs] of rewrittenIn(String(value), home)) {
      for (const owner of [keys, keys.slice(0, -1), ...stems]) {
        const name = JSON.stringify([...owner, ours])
        if (owner === keys || !spellings.has(name)) spellings.set(name, theirs)
      }
    }
  }

  const whole = parseJson(new SourceText(text(), path), () => {})
  visit(valueAt(whole, rootKey === undefined ? [] : [rootKey]), [])
  return spellings
}

function suffixed(keys: readonly string[], suffix: string): string[] {
  return keys.with(-1, `${keys.at(-1)}_${suffix}`)
}
