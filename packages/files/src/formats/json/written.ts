import { emptyMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import { CATEGORIES } from '../editing/forms.js'
import { valueAt } from '../editing/leaves.js'
import type { LoadedFile, SourceKeys, WrittenFile } from '../tools.js'

/** Has each text once: a plural's under its stem, and a context's under its own key. */
export function jsonAsWritten({ tree, pluralForms }: LoadedFile, source?: SourceKeys): WrittenFile {
  const forms = new Set(pluralForms.map((keys) => JSON.stringify(keys)))
  const isForm = (keys: readonly string[]) => forms.has(JSON.stringify(keys))

  function withoutContexts(keys: readonly string[], value: Tree): Tree {
    if (!(value instanceof Typed) || value.tag !== 'context') return value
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
  }
}

function suffixed(keys: readonly string[], suffix: string): string[] {
  return keys.with(-1, `${keys.at(-1)}_${suffix}`)
}
