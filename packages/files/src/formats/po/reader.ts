import { emptyMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { SourceText } from '../../source-text.js'
import type { FormatContext } from '../format.js'
import { addContexts } from './contexts.js'
import { type Entry, readEntries } from './entries.js'
import { translatePlaceholders } from './placeholders.js'
import { DEFAULT_PLURAL_FORMS, mapPluralForms, type PluralForms } from './plural-forms.js'

/** Builds the tree of one PO file, in which the msgids are the keys. */
export class PoReader {
  #header: { offset: number; pluralForms?: string } | undefined
  #pluralForms: PluralForms | undefined
  #lastInexact: Entry | undefined

  /** @param isTemplate Whether each msgid is its own translation. */
  constructor(
    private readonly source: SourceText,
    private readonly context: FormatContext,
    private readonly isTemplate: boolean,
  ) {}

  read(): Mapping {
    const tree = emptyMapping()
    const inContext: [Entry, Tree][] = []
    const offsets = new Map<string, number>()
    for (const entry of readEntries(this.source)) {
      const { msgctxt = '', msgid, offset } = entry
      if (!msgctxt && !msgid) {
        const pluralForms = /^Plural-Forms:(?!.*INTEGER)(.*\S.*)/im.exec(entry.msgstr.join())?.[1]
        if (!this.isTemplate) this.#header ??= { offset, pluralForms }
        continue
      }
      const message = this.#message(entry)
      if (message === undefined) continue
      const earlier = offsets.get(`${msgctxt}\x04${msgid}`)
      if (earlier !== undefined) this.context.warn(this.source.duplicate(msgid, earlier, offset))
      offsets.set(`${msgctxt}\x04${msgid}`, offset)
      if (msgctxt) inContext.push([entry, message])
      else tree[msgid] = message
    }
    addContexts(tree, inContext)
    return tree
  }

  /** Undefined for an entry that is not ready to be shown. */
  #message(entry: Entry): Tree {
    const { msgid, msgid_plural, flags, offset } = entry
    const texts = this.isTemplate ? [msgid, msgid_plural ?? msgid] : entry.msgstr
    if (!this.isTemplate && (flags.includes('fuzzy') || !texts.some(Boolean))) return undefined
    if (msgid_plural === undefined) return this.#text(texts[0] as string, entry)

    this.#pluralForms ??= this.#readPluralForms(entry)
    const forms = emptyMapping()
    for (const [name, index] of this.#pluralForms.indexes) {
      const text = texts[index]
      if (!text) {
        const message = `The plural "${msgid}" was left out, since msgstr[${index}] is empty or missing. Fill it in.`
        this.context.warn(this.source.problem('INCOMPLETE_PLURAL', message, offset))
        return undefined
      }
      forms[name] = this.#text(text, entry)
    }
    return new Typed('pl', forms)
  }

  #text(text: string, entry: Entry): string {
    return translatePlaceholders(text, entry.flags, (placeholder) => {
      if (this.#lastInexact === entry) return
      this.#lastInexact = entry
      const message =
        `${placeholder} will show its argument without padding or special notation. ` +
        'Format the value before you pass it, and write %s.'
      this.context.warn(this.source.problem('INEXACT_PLACEHOLDER', message, entry.offset))
    })
  }

  #readPluralForms(entry: Entry): PluralForms {
    const { offset = entry.offset, pluralForms: header } = this.#header ?? {}
    const { locale, warn } = this.context
    const invalid = (message: string) => this.source.problem('INVALID_PO', message, offset)
    if (!header && !this.isTemplate && entry.msgstr.length !== 2) {
      throw invalid(
        'The file has plurals but no Plural-Forms header to say which form is which. Add it.',
      )
    }
    let forms: PluralForms
    try {
      forms = mapPluralForms(header ?? DEFAULT_PLURAL_FORMS, locale)
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      throw invalid(
        `The Plural-Forms header cannot be used: ${error.message}. ` +
          `A sound one looks like "${DEFAULT_PLURAL_FORMS};".`,
      )
    }
    if (forms.unreachable !== undefined) {
      const message =
        `Plural-Forms does not fit the plural rule of ${locale}, so some counts, such as ` +
        `${forms.unreachable}, get another form than gettext gives. ` +
        'Correct the header, or give the locale the same rule with defineLocale.'
      warn(this.source.problem('PLURAL_FORMS_MISMATCH', message, offset))
    }
    return forms
  }
}
