import { type Mapping, type Tree, Typed } from '@t18n/core'
import { emptyMapping } from '@t18n/core/source/tree.js'
import type { FileContents } from '@t18n/files'
import type { Position } from '../io/output.js'
import { readPoFile } from '../po/file.js'
import type { LocaleFiles } from '../project/project.js'
import { leavesOf, valueAt } from './forms.js'
import { idOf } from './id.js'
import { buildNode, messagesBelow, type Node } from './node.js'
import { withMarkupOnTexts } from './tags.js'

/** What one locale holds. */
export class Language {
  readonly code: string
  readonly files: FileContents[]
  /** Every key that a program can reach. */
  readonly root: Node
  /** The messages and lists by id. Each text is here once, also if a reader gives it two keys. */
  readonly messages = new Map<string, Node>()
  readonly #plainMsgids = new Map<FileContents, Set<string>>()

  constructor({ code, files, tree }: LocaleFiles, source?: Language) {
    this.code = code
    this.files = files
    this.root = buildNode(withMarkupOnTexts(tree) ?? tree, [], source?.root)
    const forms = new Set(
      files.flatMap(({ namespace, pluralForms }) =>
        pluralForms.map((keys) => idOf([...namespace, ...keys])),
      ),
    )
    for (const node of messagesBelow(this.root)) {
      const value = forms.has(node.id) ? undefined : this.#withoutContexts(node, forms)
      const written = this.#withoutMadeUpOrdinals(node, value)
      if (written == null || !leavesOf(written).length) continue
      this.messages.set(node.id, written === node.value ? node : { ...node, value: written })
    }
  }

  /** The JSON and PO readers gather contexts, which are keys of their own too, under the bare key. */
  #withoutContexts({ keys, value }: Node, forms: Set<string>): Tree {
    if (!(value instanceof Typed) || value.tag !== 'context') return value
    const contents = this.fileOf(keys) as FileContents
    const bare = valueAt(value, ['other'])
    const key = keys.at(-1) as string
    if (contents.file.format === 'json') {
      const sibling = [...keys.slice(0, -1), `${key}_other`]
      return !forms.has(idOf(sibling)) && valueAt(this.root.value, sibling) === bare ? null : bare
    }
    if (!/^pot?$/.test(contents.file.format)) return value
    return this.#msgidsWithoutContext(contents).has(key) ? bare : null
  }

  /** The JSON reader gives some plurals an ordinal form that no key spells out. */
  #withoutMadeUpOrdinals({ keys }: Node, value: Tree): Tree {
    if (!(value instanceof Typed) || valueAt(value, ['ordinal']) == null) return value
    const isWritten = ['zero', 'one', 'two', 'few', 'many', 'other'].some(
      (form) => valueAt(this.root.value, keys.with(-1, `${keys.at(-1)}_ordinal_${form}`)) != null,
    )
    if (isWritten || this.fileOf(keys)?.file.format !== 'json') return value
    const { ordinal: _, ...forms } = value.value as Mapping
    return new Typed(value.tag, Object.assign(emptyMapping(), forms))
  }

  #msgidsWithoutContext(contents: FileContents): Set<string> {
    let msgids = this.#plainMsgids.get(contents)
    if (!msgids) {
      const { path, format } = contents.file
      const shown = readPoFile(path).entries.filter(
        ({ msgctxt, msgstr, flags }) =>
          !msgctxt && (format === 'pot' || (msgstr.some(Boolean) && !flags.includes('fuzzy'))),
      )
      msgids = new Set(shown.map(({ msgid }) => msgid))
      this.#plainMsgids.set(contents, msgids)
    }
    return msgids
  }

  /** The file whose value for these keys counts. */
  fileOf(keys: readonly string[]): FileContents | undefined {
    return this.files.findLast(
      (contents) =>
        isInside(keys, contents) &&
        valueAt(contents.tree, keys.slice(contents.namespace.length)) != null,
    )
  }

  /** Where a key is written, or else its nearest parent. */
  locate(keys: readonly string[]): Position {
    for (let depth = keys.length; depth >= 0; depth--) {
      const contents = this.fileOf(keys.slice(0, depth))
      if (contents) return contents.locate(keys.slice(contents.namespace.length))
    }
    const contents = this.files.find(({ namespace }) => keys.every((k, at) => k === namespace[at]))
    return { file: contents?.file.path, line: 1, column: 1 }
  }
}

/** Whether a key lies in a file's namespace. */
export function isInside(keys: readonly string[], file: { namespace: readonly string[] }): boolean {
  return file.namespace.every((key, at) => key === keys[at])
}
