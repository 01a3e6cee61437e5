// A component that is an object of options. Its template sees what its `setup` returns.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { aliasOf } from '../markup/instance.js'
import { OwnT } from '../markup/own-t.js'
import type { Template } from '../markup/tree.js'
import type { Site, Way } from '../script/context.js'
import { startsLine } from '../script/layout.js'
import {
  above,
  child,
  children,
  inner,
  isCall,
  isFunction,
  items,
  keyName,
  lastName,
  type Path,
} from '../script/path.js'
import { bindingOf, isWithin } from '../script/scope.js'
import type { Script } from '../script/script.js'

const NO_SETUP =
  "t cannot be added to this component's options. Write them out as one object, with a setup that returns an object."

/** The options whose functions have the component for `this`. */
const BOUND =
  /^(?:methods|computed|watch|(?:before)?(?:[cC]reate|[mM]ount|[uU]pdate|[uU]nmount)|created|mounted|updated|unmounted|(?:de)?activated)$/

const propertyOf = (object: Path, name: string): Path | undefined =>
  items(object, 'properties').find(({ node }) => node.key && keyName(node) === name)

const valueIn = (property: Path): Path =>
  property.node.value ? inner(child(property, 'value')) : property

/** The object that a script's default export is made of. */
function optionsIn(given: Path | undefined, depth = 0): Path | undefined {
  const path = given && inner(given)
  if (!path || depth > 4) return undefined
  const { node } = path
  if (node.type === 'ObjectExpression') return path
  if (isCall(node) && /^define\w*Component$/.test(lastName(node.callee))) {
    return optionsIn(items(path, 'arguments')[0], depth + 1)
  }
  const declarator = node.type === 'Identifier' ? bindingOf(node.name, path)?.parent : undefined
  return declarator?.node.init ? optionsIn(child(declarator, 'init'), depth + 1) : undefined
}

/** What a function returns, apart from the functions in it. */
function resultsOf(path: Path): (Path | undefined)[] {
  return children(path).flatMap((each) => {
    if (each.node.type !== 'ReturnStatement') return isFunction(each.node) ? [] : resultsOf(each)
    return each.node.argument ? inner(child(each, 'argument')) : undefined
  })
}

export class Options {
  readonly #object: Path | undefined
  readonly #setup: Path | undefined
  /** The objects that `setup` returns. Undefined if it may return anything else. */
  readonly #results: Path[] | undefined
  readonly #t: OwnT
  readonly #returned = new Set<string>()
  readonly #components = new Set<string>()

  constructor(
    private readonly script: Script,
    template: Template,
  ) {
    const exported = children(script.root).find(
      ({ node }) => node.type === 'ExportDefaultDeclaration',
    )
    this.#object = optionsIn(exported && child(exported, 'declaration'))
    const setup = this.#object && propertyOf(this.#object, 'setup')
    const body = setup && valueIn(setup).node.body?.type === 'BlockStatement'
    this.#setup = body ? child(valueIn(setup), 'body') : undefined
    const results = this.#setup ? resultsOf(this.#setup) : []
    const isKnown = results.every((each) => each?.node.type === 'ObjectExpression')
    this.#results = isKnown && this.#isOpen(!!setup) ? (results as Path[]) : undefined
    const addImport = (name: string, from: string) => script.addImport(name, from)
    this.#t = new OwnT(
      { binding: 't18n/vue', template, scripts: [script], addImport },
      script,
      this.#setup,
    )
  }

  /** Whether nothing that is not written out can take the place of what is added. */
  #isOpen(hasSetup: boolean): boolean {
    const object = this.#object
    if (!object || (hasSetup && !this.#setup)) return false
    const components = propertyOf(object, 'components')
    if (components && valueIn(components).node.type !== 'ObjectExpression') return false
    return items(object, 'properties').every(({ node }) => node.type !== 'SpreadElement')
  }

  /** For the template. */
  wayInTemplate(site: Site): Way | string {
    const way = this.#results ? this.#t.wayAt(site, true) : NO_SETUP
    if (typeof way === 'string') return way
    return {
      use: () => {
        const name = way.use()
        this.#returned.add(name)
        return name
      },
    }
  }

  /** For the script: the `t` of `setup`, or `this.t`. Undefined where neither can be reached. */
  wayInScript(site: Site): Way | string | undefined {
    const { path } = site
    if (this.#setup && isWithin(path, this.#setup)) return this.#t.wayAt(site, false)
    const way =
      !site.inGetter &&
      this.#hasThis(path) &&
      this.wayInTemplate({ ...site, path: { node: path.node, key: '' } })
    return typeof way === 'object' ? { use: () => `this.${way.use()}` } : undefined
  }

  #hasThis(path: Path): boolean {
    const object = this.#object
    const owner = above(
      path,
      ({ node }) => (isFunction(node) && !/^Arrow/.test(node.type)) || /^Class/.test(node.type),
    )
    const member = owner?.node.type === 'ObjectMethod' ? owner : owner?.parent
    const option = member?.parent?.node === object?.node ? member : member?.parent?.parent
    if (!option?.node.key || option.parent?.node !== object?.node) return false
    const name = keyName(option.node) ?? ''
    if (!this.script.isTyped) return BOUND.test(name) || (name === 'data' && option === member)
    // TypeScript knows of `this.t` only through defineComponent, and not in `data`.
    return BOUND.test(name) && object?.key === 'arguments'
  }

  expose(name: string, from: string): string {
    const local = this.script.addImport(name, from, { alias: aliasOf(name) })
    if (/^[A-Z]/.test(name)) this.#components.add(local)
    else this.#returned.add(local)
    return local
  }

  finish(): void {
    const { script } = this
    const { semicolon, indent } = script.style
    const object = this.#object
    if (!object) return
    const { declaration } = this.#t
    const returned = [...this.#returned]
    const result = `return { ${returned.join(', ')} }${semicolon}`
    const options: string[] = []
    const components = propertyOf(object, 'components')
    if (components) this.#add(valueIn(components), [...this.#components])
    else if (this.#components.size)
      options.push(`components: { ${[...this.#components].join(', ')} }`)

    if (this.#setup) {
      const { start, end, body } = this.#setup.node
      const outer = script.indentAt(start)
      const inner =
        body[0] && startsLine(script.source.text, body[0].start)
          ? script.indentAt(body[0].start)
          : outer + indent
      if (declaration)
        script.source.code.appendLeft(
          start + 1,
          `\n${inner}${declaration}${body[0] && startsLine(script.source.text, body[0].start) ? '' : '\n'}`,
        )
      for (const each of this.#results ?? []) this.#add(each, returned)
      const endsInReturn = body.at(-1)?.type === 'ReturnStatement'
      if (returned.length && !endsInReturn) {
        script.source.code.appendLeft(body.at(-1)?.end ?? end - 1, `\n${inner}${result}`)
      }
    } else if (returned.length) {
      options.push(`setup() {\n${indent}${declaration}\n${indent}${result}\n}`)
    }
    const name = propertyOf(object, 'components') ?? propertyOf(object, 'name')
    this.#add(object, options, name)
  }

  /** Adds members that an object lacks: after one of them, or else first. */
  #add(object: Path, members: string[], after?: Path): void {
    const { text, code } = this.script.source
    const { start, end } = object.node
    const [first]: Syntax[] = object.node.properties
    const added = members.filter((member) => !propertyOf(object, member))
    if (!added.length) return
    const isOnLines = first ? startsLine(text, first.start) : `${added}`.includes('\n')
    const outer = this.script.indentAt(start)
    const gap = isOnLines
      ? `\n${first ? this.script.indentAt(first.start) : outer + this.script.style.indent}`
      : ' '
    const lines = added.map((member) => gap + member.replaceAll('\n', isOnLines ? gap : '\n'))
    if (after) code.appendLeft(after.node.end, `,${lines.join(',')}`)
    else if (first) code.appendLeft(start + 1, `${lines.join(',')},`)
    else code.appendLeft(end - 1, `${lines.join(',')}${isOnLines ? `,\n${outer}` : ' '}`)
  }
}
