import type { Mapping, Tree } from '@t18n/core/source/tree.js'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import type { KeyEditor } from './editing/keys.js'
import type { Leaf, Step } from './editing/leaves.js'

/** A file that its format's reader has read. */
export interface LoadedFile {
  path: string
  /** The extension, without its dot. */
  format: string
  locale: string
  /** The keys that `tree` goes under. */
  namespace: readonly string[]
  tree: Mapping
  /** The locale key that the file wraps `tree` in. */
  rootKey?: string
  /** The paths in `tree` of keys that are also one form of a plural. */
  pluralForms: string[][]
  text(): string
  /** The syntax that it was read in. */
  syntax?: SyntaxName
}

/** What the source language has at the keys of a translation's file. */
export interface SourceKeys {
  /** Whether a message is written there. */
  has(keys: readonly string[]): boolean
  /** Whether a program finds a message there, which may be one that the reader adds. */
  reaches(keys: readonly string[]): boolean
}

/** A file as its author wrote it. Keys start at the file's tree, below its namespace. */
export interface WrittenFile {
  /** The file's tree, where the source shows that some keys are to be grouped in another way. */
  tree?: Mapping
  /** A message of the tree without what the reader has added. Null if that is all of it. */
  message(keys: readonly string[], value: Tree): Tree
  /** How the file spells a placeholder of a message: `%s` for `%{1}`. */
  spelling?(keys: readonly string[], placeholder: string): string | undefined
}

/** A new value for one message. */
export interface Change {
  /** From the locale's root, so with the file's namespace. */
  keys: string[]
  old: Tree
  value: Tree
  /** The texts that differ. */
  leaves: Leaf[]
}

/** What an editor is told about the file. */
export interface EditContext {
  path: string
  locale: string
  namespace: readonly string[]
  /** The locale key that the file wraps its translations in. */
  rootKey?: string
  /** The syntax that the file is read in, and that the new texts are in. */
  syntax?: SyntaxName
  /** Empty for a new file. */
  tree: Mapping
  /** The files of the source language. */
  sources: readonly LoadedFile[]
  /** Reads new text for the file. Undefined if it cannot be read. */
  read(text: string): Mapping | undefined
  /** Tells of a text that the file has under another form's name. */
  move(leaf: Leaf, steps: Step[]): void
  /** Tells of a text for which the file has no place. */
  drop(change: Change, leaf: Leaf, reason: string): void
}

/** Gives a file's text with some messages changed, and all else as it was. A new file's text is empty. */
export type Editor = (text: string, changes: Change[], context: EditContext) => string

/** What the command line needs of a format, and an application does not. */
export interface FormatTools {
  /** The extension of a new translation of a file in this format, if that is not its own. */
  translatedAs?: string
  /** Whether file names always spell `pt-BR` as `pt_BR`. */
  usesUnderscore?: boolean
  /** @param sourceFormat The extension of the file that has the source text. */
  canHold(change: Change, sourceFormat: string): boolean
  edit?: Editor
  /** Gives an editor that renames, moves and removes keys. */
  keyEditor?(): KeyEditor
  /** Gives the text with its keys in order, and all else as it was. */
  sort?(text: string, path: string): string
  /**
   * For a format whose reader adds keys or forms.
   *
   * @param source Undefined for a file of the source language.
   */
  asWritten?(file: LoadedFile, source?: SourceKeys): WrittenFile | undefined
}
