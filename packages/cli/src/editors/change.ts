import type { Tree } from '@t18n/core'
import type { CatalogFile, FileContents } from '@t18n/files'
import type { Leaf } from '../model/forms.js'
import type { Model } from '../model/model.js'

/** A new value for one message. */
export interface Change {
  keys: string[]
  old: Tree
  value: Tree
  /** The texts that differ. */
  leaves: Leaf[]
}

/** A file that is there, or is to be made. */
export interface Destination {
  file: CatalogFile
  /** Undefined for a new file. */
  contents?: FileContents
  namespace: readonly string[]
  rootKey?: string
}

export interface EditContext extends Destination {
  model: Model
  /** Reads new text for the file. Undefined if it cannot be read. */
  read(text: string): FileContents | undefined
  /** Tells of a text for which the format has no place of its own. */
  drop(change: Change, leaf: Leaf): void
}

/** Gives a file's text with some messages changed, and all else as it was. A new file's text is empty. */
export type Editor = (text: string, changes: Change[], context: EditContext) => string
