// Goes through a script, and hands each string and each element to the code that knows it.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { SourceFile } from '../reader.js'
import { isVerbatim, type Role } from '../text/rules.js'
import type { Access, ScriptContext, Walk } from './context.js'
import { isWritten } from './draft.js'
import { readChildren } from './jsx/children.js'
import { elementOf, isTranslated } from './jsx/element.js'
import { child, children, isCall, isJsx, type Path, spanOf } from './path.js'
import { holdsNoText } from './roles/calls.js'
import { readKey } from './shown-keys.js'
import { readPlural, readString } from './strings.js'

/** Nothing in these is text. Of TypeScript's nodes, only those that hold code are entered. */
const SKIPPED =
  /^(?:ImportDeclaration|ExportAllDeclaration|Directive|Decorator|Identifier|JSXClosingElement|TypeAlias|TS(?!As|Satisfies|NonNull|TypeAssertion|Module|ExportAssignment|ParameterProperty)\w+)$/

export class Walker implements Walk {
  readonly source: SourceFile
  readonly roles = new Map<Syntax, Role>()

  constructor(
    readonly script: ScriptContext,
    readonly access: Access,
    readonly isTemplate = false,
  ) {
    this.source = script.source
  }

  visit(path: Path): void {
    const { node } = path
    if (SKIPPED.test(node.type) || (path.parent && !this.source.wants(spanOf(node)))) return
    if (isWritten(node)) readString(path, this)
    else if (isJsx(node)) this.#visitElement(path)
    else if (node.type === 'TaggedTemplateExpression') return
    else if (isCall(node) && holdsNoText(path, this.source.rules)) this.#visitCallbacks(path)
    else if (node.type !== 'ConditionalExpression' || !readPlural(path, this)) {
      if (node.type === 'ObjectProperty' && path.parent?.node.type === 'ObjectExpression')
        readKey(path, this)
      for (const each of children(path)) this.visit(each)
    }
    this.script.leave(node)
  }

  visitOpening(path: Path): void {
    if (path.node.openingElement) this.visit(child(path, 'openingElement'))
  }

  #visitElement(path: Path): void {
    const element = elementOf(path.node)
    if (isTranslated(path) || element.attribute('translate') === 'no') return
    this.visitOpening(path)
    if (!isVerbatim(element)) readChildren(path, this)
  }

  /** `fetch(url).then(() => toast('Saved'))` has text, though `fetch` takes none. */
  #visitCallbacks(path: Path): void {
    for (const each of children(path)) {
      if (each.key === 'callee' || /Function/.test(each.node.type)) this.visit(each)
    }
  }

  written({ start, end, type }: Syntax): string {
    const code = this.source.text.slice(start, end)
    return type === 'SequenceExpression' ? `(${code})` : code
  }

  rewritten(path: Path, role: Role): string {
    const { start, end, type } = path.node
    this.roles.set(path.node, role)
    this.visit(path)
    const code = this.source.code.slice(start, end)
    return type === 'SequenceExpression' ? `(${code})` : code
  }
}
