// Whether some code runs while its module loads, when there is no reader and so no language.
import { isMember } from '@t18n/build/scanner/syntax.js'
import {
  above,
  callAround,
  givenName,
  isCall,
  isFunction,
  isVariable,
  keyName,
  lastName,
  mentionsOf,
  outer,
  type Path,
} from './path.js'

/** These keep a function for later. Any other may call it at once, as `map` and `create` do. */
const KEEPS_CALLBACK =
  /^(?:memo|forwardRef|observer|get|post|put|patch|delete|all|use|on|once|addEventListener|subscribe|(?:super)?[rR]efine|transform|test|custom|(?:before|after)Each|connect|take[A-Z]\w*|debounce|throttle|computed|derived|cache|query|mutation|createAsyncThunk|createSelector|addCase|define\w*(?:Handler|Store)|\w*[aA]sync(?:Handler)?|handler?)$/
const CALLS_ITEMS = /^(?:map|flatMap|forEach|filter|reduce|from)$/

/** A module's syntax. */
export interface Parsed {
  file: string
  text: string
  root: Path
}

/** Of a script that is being read. */
export function parsedOf({
  source,
  root,
}: {
  source: { path: string; text: string }
  root: Path
}): Parsed {
  return { file: source.path, text: source.text, root }
}

function isKept(path: Path): boolean {
  if (outer(path).key === 'callee') return false
  const call = callAround(path)
  if (!call) return true
  const [first] = path.node.params
  const isHandler = /^_?(?:req|request|ctx|event|props)$/.test(first?.name ?? '')
  const name = lastName(call.node.callee)
  // Nothing that is built on import can wait for its parts.
  const isTask =
    path.node.async && !CALLS_ITEMS.test(name) && !/^(?:then|catch|finally|listen)$/.test(name)
  return isHandler || isTask || KEEPS_CALLBACK.test(name)
}

/** The function, or the field of an instance, whose call makes this code run. */
export function runnerOf(path: Path): Path | undefined {
  return above(path, (each) => {
    const { node } = each
    if (/^Class\w*Property$/.test(node.type)) return !node.static
    // A computed key is worked out with the object.
    return isFunction(node) && !(node.key && path.node.end <= node.key.end) && isKept(each)
  })
}

function nameOfRunner(runner: Path): string | undefined {
  const { kind, type, value } = runner.node
  // React calls a component's methods, whatever else has a `render`.
  const base = runner.parent?.parent?.node.superClass
  if (base && lastName(base).endsWith('Component')) return undefined
  const isConstruction =
    kind === 'constructor' || (type.endsWith('Property') && !(value && isFunction(value)))
  const named = isConstruction ? (runner.parent?.parent as Path) : runner
  return (
    givenName(named) ??
    (outer(named).parent?.node.type === 'ExportDefaultDeclaration' ? 'default' : undefined)
  )
}

/** Follows names through a module and its importers. It errs on the side of yes. */
export class Timing {
  readonly #answers = new Map<string, boolean>()

  /** @param usersOf Gives the other modules that may use a name, each with its own word for it. */
  constructor(
    private readonly usersOf: (name: string, module: Parsed) => { module: Parsed; name: string }[],
  ) {}

  runsOnImport(path: Path, module: Parsed): boolean {
    const runner = runnerOf(path)
    // A store asks its reducer for the first state as soon as it is made.
    const isFirstState = above(
      path,
      ({ node, key }) => key === 'params' && node.left?.name === 'state',
    )
    if (!runner || isFirstState) return true
    const name = nameOfRunner(runner)
    const isUse = runner.node.kind === 'get' ? () => true : isCalled
    return (
      name !== undefined &&
      this.#someMention(
        name,
        module,
        '()',
        (mention, at) => isUse(mention) && this.runsOnImport(mention, at),
      )
    )
  }

  /** Whether a property of a table may be read while modules load. */
  isReadOnImport(table: string, property: string, module: Parsed): boolean {
    return this.#someMention(table, module, property, (mention, at) => {
      if (/^(?:id|local|imported|exported|declaration|exprName)$/.test(mention.key)) return false
      if (!isVariable(mention) || !this.runsOnImport(mention, at)) return false
      const statement = above(mention, ({ parent }) => !parent?.parent) as Path
      const declarator = above(mention, ({ node }) => node.type === 'VariableDeclarator')
      const code = at.text.slice(statement.node.start, statement.node.end)
      const member = outer(mention).parent?.node
      const isPicked =
        !!member &&
        isMember(member) &&
        !code.includes(property) &&
        !/\.\.\.|\bObject\b|\bJSON\b/.test(code)
      const isHeld = tableAround(mention) !== undefined
      if (!isPicked && !isHeld) return !/^(?:module\.)?exports\b/.test(code)
      const holder = declarator?.node.id.name
      return holder ? this.isReadOnImport(holder, property, at) : !!declarator
    })
  }

  #someMention(
    name: string,
    module: Parsed,
    question: string,
    test: (mention: Path, at: Parsed) => boolean,
  ): boolean {
    const id = `${module.file}\n${name}\n${question}`
    let answer = this.#answers.get(id)
    if (answer !== undefined) return answer
    // A function may call itself.
    this.#answers.set(id, false)
    const places = [{ module, name }, ...this.usersOf(name, module)]
    answer = places.some((each) =>
      mentionsOf(each.name, each.module.root, each.module.text).some((mention) =>
        test(mention, each.module),
      ),
    )
    this.#answers.set(id, answer)
    return answer
  }
}

function isCalled(mention: Path): boolean {
  const { parent, key } = mention
  const callee = outer(key === 'property' && parent && keyName(parent.node) ? parent : mention)
  const call = callee.parent?.node
  if (!call || !isCall(call)) return false
  // What wraps a component does not call it.
  const isLater = /^[A-Z]/.test(mention.node.name) || KEEPS_CALLBACK.test(lastName(call.callee))
  return callee.key === 'callee' || !isLater
}

/** The declarator or default export whose value holds this one, within nothing but objects and arrays. */
export function tableAround(path: Path): Path | undefined {
  const { parent } = outer(path)
  if (!parent) return undefined
  if (/^(?:ObjectProperty|ObjectExpression|ArrayExpression)$/.test(parent.node.type))
    return tableAround(parent)
  const isFrozen = isCall(parent.node) && lastName(parent.node.callee) === 'freeze'
  if (
    isFrozen ||
    (parent.node.type === 'SpreadElement' && parent.parent?.node.type === 'ArrayExpression')
  )
    return tableAround(parent)
  return /^(?:VariableDeclarator|ExportDefaultDeclaration)$/.test(parent.node.type)
    ? parent
    : undefined
}
