import { type CatalogFile, decodeFile, type FileContents } from '@t18n/files'
import type { Unsaved } from '@t18n/files/disk.js'
import type { DecodedFile } from '@t18n/files/encoding.js'
import { resolveFormats } from '@t18n/files/formats/registry.js'
import type { LoadedFile } from '@t18n/files/formats/tools.js'

/** Contents that are in no file yet have their text with them. */
export type Draft = FileContents & { text?: string }

/** A catalog file's text, and how it was saved. */
export function decodeCatalogFile(
  { path, format }: Pick<CatalogFile, 'path' | 'format'>,
  unsaved?: Unsaved,
): DecodedFile {
  return decodeFile(path, resolveFormats().get(format)?.declaredCharset, unsaved)
}

/** A file as its format's tools take it. */
export function loadedFile({
  file,
  namespace,
  tree,
  rootKey,
  pluralForms,
  syntax,
  source,
}: FileContents): LoadedFile {
  const { path, format, locale } = file
  const read = () => source.text
  return { path, format, locale, namespace, tree, rootKey, pluralForms, syntax, text: read }
}
