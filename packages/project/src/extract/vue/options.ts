// A component that is an object of options. Its template sees what its `setup` returns.
import { basename } from 'node:path'
import { aliasOf } from '../markup/instance.js'
import { OwnT } from '../markup/own-t.js'
import type { Template } from '../markup/tree.js'
import type { Site, Way } from '../script/context.js'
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
import { addMembers, addStatements, propertyOf, resultsOf, valueIn } from './members.js'

const NO_SETUP =
  "t cannot be added to this component's options. Write them out as one object, with a setup that returns an object."

const EXTENDED =
  'Another component extends this one, and would lack the t of its setup. Give both a setup with t.'

/** The options whose functions have the component for `this`. */
const BOUND =
  /^(?:methods|computed|watch|(?:before)?(?:[cC]reate|[mM]ount|[uU]pdate|[uU]nmount)|created|mounted|updated|unmounted|(?:de)?activated)$/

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

/** Whether another component takes this one's template, which Vue does without its `setup`. */
function isExtended({ source }: Script): boolean {
  const name = basename(source.path, '.vue').replace(/\W/g, '')
  // Each try reads at most 200 characters.
  const use = new RegExp(String.raw`\b(?:extends: ?|mixins: ?\[[^\]]{0,200})${name}\b`, 'i')
  return source.app.textsAround(source.path, 'default').some((text) => use.test(text))
}

export class Options {
  readonly #object: Path | undefined
  readonly #setup: Path | undefined
  /** The objects that `setup` returns. Undefined if it may return anything else. */
  readonly #results: Path[] | undefined
  readonly #t: OwnT
  readonly #returned = new Set<string>()
  readonly #components = new Set<string>()
  #isExtended: boolean | undefined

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
    this.#isExtended ??= isExtended(this.script)
    if (this.#isExtended) return EXTENDED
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
    if (member?.parent?.node.type !== 'ObjectExpression') return false
    const option = member.parent.node === object?.node ? member : member.parent.parent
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
    const [returned, used] = [[...this.#returned], [...this.#components]]
    const result = returned.length ? `return { ${returned.join(', ')} }${semicolon}` : undefined
    const added: string[] = []

    const components = propertyOf(object, 'components')
    if (components && used.length) addMembers(script, valueIn(components), used)
    else if (used.length) added.push(`components: { ${used.join(', ')} }`)

    if (this.#setup) {
      const endsInReturn = this.#setup.node.body.at(-1)?.type === 'ReturnStatement'
      addStatements(script, this.#setup, declaration, endsInReturn ? undefined : result)
      for (const each of this.#results ?? []) addMembers(script, each, returned)
    } else if (result) added.push(`setup() {\n${indent}${declaration}\n${indent}${result}\n}`)
    addMembers(script, object, added, components ?? propertyOf(object, 'name'))
  }
}
