import { emptyMapping, isMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import { valueAt } from '../editing/leaves.js'
import { keepsTexts } from '../format.js'
import type { LoadedFile, SourceKeys, WrittenFile } from '../tools.js'
import type { Entry } from './entries.js'
import { entriesByKey, headerField, isTranslated, parsePo, pathKey } from './file.js'
import { DEFAULT_PLURAL_FORMS, mapPluralForms, type PluralForms } from './plural-forms.js'
import { spellingsIn } from './printf.js'

/** Has each entry once, under its context if it has one, and only what a translator has filled in. */
export function poAsWritten(file: LoadedFile, source?: SourceKeys): WrittenFile {
  const po = parsePo(file.text(), file.path)
  const entries = entriesByKey(po, [])
  let pluralForms: PluralForms | undefined

  /** The reader shows msgstr[0] in place of a form that is absent, which is yet to be translated. */
  function withGaps(plural: Typed, { msgstr }: Entry): Tree {
    const header = headerField(po, 'Plural-Forms') ?? DEFAULT_PLURAL_FORMS
    pluralForms ??= mapPluralForms(header, file.locale)
    const forms = Object.assign(emptyMapping(), plural.value)
    for (const [name, index] of pluralForms.indexes) {
      if (index >= msgstr.length && pluralForms.counts.has(index)) forms[name] = ''
    }
    return new Typed(plural.tag, forms)
  }

  return {
    tree: source && withContextsAsIn(source, file.tree),

    message(keys, value) {
      const entry = entries.get(pathKey(keys))
      if (!entry) return null
      const hasContexts = value instanceof Typed && value.tag === 'context'
      const message = hasContexts ? valueAt(value, ['other']) : value
      // In the source language a msgid is its own text. Anywhere else it is no translation.
      if (!source) return message
      if (!isTranslated(entry)) return null
      return message instanceof Typed && file.format === 'po' ? withGaps(message, entry) : message
    },

    spelling(keys, placeholder) {
      const entry = entries.get(pathKey(keys))
      if (!entry || keepsTexts(file.syntax)) return undefined
      const texts = [...entry.msgstr, entry.msgid, entry.msgid_plural ?? '']
      return spellingsIn(texts, entry.flags).get(placeholder)
    },
  }
}

/** A context is a branch unless a msgid has its name, and that msgid may be in the source alone. */
function withContextsAsIn(source: SourceKeys, tree: Mapping): Mapping | undefined {
  const taken = Object.keys(tree).filter((key) => isMapping(tree[key]) && source.reaches([key]))
  if (!taken.length) return undefined
  const regrouped = Object.assign(emptyMapping(), tree)
  for (const context of taken) {
    delete regrouped[context]
    for (const [msgid, message] of Object.entries(tree[context] as Mapping)) {
      regrouped[`${context}.${msgid}`] ??= message
    }
  }
  return regrouped
}
