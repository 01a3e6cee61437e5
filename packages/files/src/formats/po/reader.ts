import { spellers } from '@t18n/core/entries/spellings.js'
import { emptyMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { SourceText } from '../../source-text.js'
import { keepsTexts, type ReadContext } from '../format.js'
import { addContexts, addUntranslatedContext } from './contexts.js'
import type { Entry } from './entries.js'
import { headerField, isExplicitId, isTranslated, nameOf, type PoFile, parsePo } from './file.js'
import type { Observer } from './placeholders.js'
import { DEFAULT_PLURAL_FORMS, mapPluralForms, type PluralForms } from './plural-forms.js'
import { Rewriter } from './rewriter.js'
import { isSourceLanguage } from './source-language.js'

/** Builds the tree of one PO file, in which the msgids are the keys. */
export class PoReader {
  readonly #po: PoFile
  readonly #rewriter = new Rewriter()
  #headerForms: PluralForms | undefined
  #msgidForms: PluralForms | undefined
  #lastInexact: Entry | undefined

  /** @param isTemplate Whether each msgid is its own translation. */
  constructor(
    private readonly source: SourceText,
    private readonly context: ReadContext,
    private readonly isTemplate: boolean,
  ) {
    this.#po = parsePo(source.text, source.file)
  }

  read(): Mapping {
    const { entries } = this.#po
    const showsMsgids = this.isTemplate || isSourceLanguage(this.#po, this.context.locale)
    const tree = emptyMapping()
    const inContext: [Entry, Tree][] = []
    const untranslated: Entry[] = []
    const offsets = new Map<string, number>()
    for (const entry of entries) {
      const { msgctxt, msgid, offset, nulOffset } = entry
      if (nulOffset !== undefined) {
        const problem = `The entry "${msgid}" has a NUL byte, which was left out. Remove it: gettext cuts the text there.`
        this.context.warn(this.source.problem('NUL_BYTE', problem, nulOffset))
      }
      let message: Tree
      if (!this.isTemplate && isTranslated(entry)) message = this.#translation(entry)
      else if (isExplicitId(entry, this.source)) continue
      else if (showsMsgids) message = this.#original(entry)
      else if (msgctxt && this.context.syntax === 'icu') untranslated.push(entry)
      if (message === undefined) continue
      const earlier = offsets.get(nameOf(entry))
      if (earlier !== undefined) this.context.warn(this.source.duplicate(msgid, earlier, offset))
      offsets.set(nameOf(entry), offset)
      if (msgctxt) inContext.push([entry, message])
      else tree[msgid] = message
    }
    if (inContext.length) {
      const msgids = new Set(entries.map(({ msgid }) => msgid))
      addContexts(tree, inContext, msgids, (text, entry) => this.#rewrite(text, entry))
    }
    for (const entry of untranslated) addUntranslatedContext(tree, entry)
    spellers.set(tree, [this.#rewriter.speller])
    return tree
  }

  /** What gettext shows without a translation: the msgid for 1, and the msgid_plural otherwise. */
  #original(entry: Entry): Tree {
    const { msgid, msgid_plural } = entry
    if (msgid_plural === undefined) return this.#text(msgid, entry)
    this.#msgidForms ??= mapPluralForms(DEFAULT_PLURAL_FORMS, this.context.locale)
    return this.#plural([msgid, msgid_plural], this.#msgidForms, entry)
  }

  /** Undefined for a plural that is not ready to be shown. */
  #translation(entry: Entry): Tree {
    const { msgid, msgid_plural, msgstr, offset } = entry
    if (msgid_plural === undefined) return this.#text(msgstr[0] as string, entry)

    this.#headerForms ??= this.#readPluralForms(entry)
    const { counts, total, usual } = this.#headerForms
    const warn = (problem: string) => {
      const message = `The plural "${msgid}" ${problem}. Fill it in.`
      this.context.warn(this.source.problem('INCOMPLETE_PLURAL', message, offset))
    }
    const empty = msgstr.findIndex((text, index) => !text && (counts.has(index) || !index))
    if (empty >= 0) {
      warn(`was left out, since msgstr[${empty}] is empty`)
      return undefined
    }
    const absent = [...counts.keys()].find((index) => index >= msgstr.length)
    if (absent !== undefined) warn(`has no msgstr[${absent}], so msgstr[0] is shown, as by gettext`)
    const texts = Array.from({ length: total }, (_, index) => {
      return msgstr[index] || msgstr[counts.has(index) ? 0 : usual] || (msgstr[0] as string)
    })
    return this.#plural(texts, this.#headerForms, entry)
  }

  #plural(texts: readonly string[], { indexes, rule }: PluralForms, entry: Entry): Typed {
    const forms = emptyMapping()
    for (const [name, index] of indexes) forms[name] = this.#text(texts[index] as string, entry)
    if (rule) forms.$rule = rule
    return new Typed('pl', forms)
  }

  #rewrite(text: string, entry: Entry, observe?: Observer): string {
    return keepsTexts(this.context.syntax) ? text : this.#rewriter.rewrite(text, entry, observe)
  }

  /** The same, with a warning for what is lost on the way. */
  #text(text: string, entry: Entry): string {
    return this.#rewrite(text, entry, ({ theirs, isExact }) => {
      if (isExact || this.#lastInexact === entry) return
      this.#lastInexact = entry
      const message =
        `${theirs} will show its argument without padding or special notation. ` +
        'Format the value before you pass it, and write %s.'
      this.context.warn(this.source.problem('INEXACT_PLACEHOLDER', message, entry.offset))
    })
  }

  #readPluralForms(entry: Entry): PluralForms {
    const header = headerField(this.#po, 'Plural-Forms')
    const { offset } = this.#po.header ?? entry
    const invalid = (message: string) => this.source.problem('INVALID_PO', message, offset)
    if (!header && entry.msgstr.length !== 2) {
      throw invalid(
        'The file has plurals but no Plural-Forms header to say which form is which. Add it.',
      )
    }
    try {
      return mapPluralForms(header ?? DEFAULT_PLURAL_FORMS, this.context.locale)
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      throw invalid(
        `The Plural-Forms header cannot be used: ${error.message}. ` +
          `A sound one looks like "${DEFAULT_PLURAL_FORMS};".`,
      )
    }
  }
}
