// What the steps of reading a script share.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { SourceFile } from '../reader.js'
import type { Span } from '../span.js'
import type { Role } from '../text/rules.js'
import type { Lookup } from './annotations.js'
import type { Style } from './layout.js'
import type { Path } from './path.js'

/** Where a text stands. */
export interface Site {
  path: Path
  /** Whether it runs when it is needed, and not while the module loads. */
  isDeferred: boolean
  /** Whether it will stand in a getter or a callback that is made for it, with another `this`. */
  inGetter: boolean
}

export interface Way {
  /** Called only when a text is rewritten. Declares or imports what it needs, and gives the name. */
  use(): string
  /** The component that the message is named after. */
  owner?: string
}

/** How the code at some place gets its `t`. A string is the reason to leave the text. */
export type Access = (site: Site, script: ScriptContext) => Way | string

/** A file of code, or the script in a component's file. */
export interface Block extends Span {
  extension: string
  /** Whether its top level runs for each instance of a component, and so not on import. */
  isSetup?: boolean
  access: Access
}

export interface ImportOptions {
  /** The name to take if its own is not free. */
  alias?: string
  /** Whether its own name means something else where it is to be used. */
  needsAlias?: boolean
  isType?: boolean
}

export interface ScriptContext {
  readonly source: SourceFile
  readonly block: Block
  readonly program: Syntax
  readonly root: Path
  readonly style: Style
  readonly isTyped: boolean
  /** False for CommonJS. */
  readonly isModule: boolean
  readonly lookup: Lookup
  /** Gives the local name. */
  addImport(name: string, from: string, options?: ImportOptions): string
  /** This name, or one like it, that the file does not use. */
  freeName(name: string): string
  indentAt(offset: number): string
  /** Has a node edited when all in it has been, and before anything around it is. */
  after(node: Syntax, finisher: () => void): void
  /** Tells that the walk is through with a node. */
  leave(node: Syntax): void
}

/** One pass through a script, or through an expression of a template. */
export interface Walk {
  readonly script: ScriptContext
  readonly source: SourceFile
  readonly access: Access
  /** Whether the code runs as a template renders. */
  readonly isTemplate: boolean
  /** What an expression takes over from the sentence or the template that it stands in. */
  readonly roles: ReadonlyMap<Syntax, Role>
  visit(path: Path): void
  /** Visits the attributes of an element. */
  visitOpening(path: Path): void
  /** A node's code as it was. */
  written(node: Syntax): string
  /** Rewrites the texts in an expression, and gives its code. */
  rewritten(path: Path, role: Role): string
}
