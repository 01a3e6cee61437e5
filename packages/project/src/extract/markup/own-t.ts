// The `t` that a component takes from `useI18n()`, at the top of its script or of its `setup`.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { Site, Way } from '../script/context.js'
import { keyName, lastName, type Path } from '../script/path.js'
import { bindingOf, sourceOf } from '../script/scope.js'
import type { Script } from '../script/script.js'
import { allNodes, codesIn, mentions, type Template } from './tree.js'

const PROVIDES =
  'This component renders the provider, so it has no t itself. Move the text into a component below it, or set the language with createI18n.'
const BEFORE_PROVIDER = 'It stands before provideI18n, where there is no t yet. Move that call up.'

export interface Component {
  /** The entry that has its `useI18n`. */
  binding: 't18n/vue' | 't18n/svelte'
  template: Template
  /** All of the file's scripts. */
  scripts: readonly Script[]
  /** Imports a name for the script that declares `t`. */
  addImport(name: string, from: string): string
}

export class OwnT {
  /** The name that the statements have for it already, and where they give it. */
  readonly #existing: { name: string; end: number } | undefined
  /** The statement that calls `provideI18n`, which must run first. */
  readonly provider: Syntax | undefined
  /** The statement that is to be added, if one is. */
  declaration: string | undefined
  #fresh: string | undefined
  readonly #provides: boolean

  /** @param body The script or the block whose statements run for each instance. */
  constructor(
    private readonly component: Component,
    private readonly script: Script,
    private readonly body?: Path,
  ) {
    this.#provides = allNodes(component.template.nodes).some(
      (node) => node.type === 'element' && node.name === 'I18nProvider',
    )
    const statements: Syntax[] = body?.node.body ?? []
    this.provider = statements.find((each) => this.#callIn(each) === 'provideI18n')
    for (const statement of statements) {
      const properties: Syntax[] = statement.declarations?.[0].id.properties ?? []
      const name = properties.find((each) => each.key && keyName(each) === 't')?.value.name
      if (name && this.#callIn(statement)) this.#existing ??= { name, end: statement.end }
    }
  }

  /** Which of the binding's functions that give a `t` a statement calls. */
  #callIn(statement: Syntax): string | undefined {
    const call = statement.declarations?.[0].init ?? statement.expression
    const local = call?.callee && lastName(call.callee)
    const imported = local && this.body && bindingOf(local, this.body)
    if (!imported || sourceOf(imported) !== this.component.binding) return undefined
    const name = imported.parent?.node.imported?.name
    return name === 'useI18n' || name === 'provideI18n' ? name : undefined
  }

  /** @param isInTemplate Whether the site runs after all the statements have. */
  wayAt({ path }: Site, isInTemplate: boolean): Way | string {
    if (this.#provides) return PROVIDES
    const isAfter = (end: number) => isInTemplate || path.node.start >= end
    if (this.provider && !isAfter(this.provider.end)) return BEFORE_PROVIDER

    const existing = this.#existing
    if (existing && isAfter(existing.end) && !this.#isHidden(existing, path, isInTemplate)) {
      return { use: () => existing.name }
    }
    return { use: () => this.#declare() }
  }

  #isHidden(
    { name, end }: { name: string; end: number },
    path: Path,
    isInTemplate: boolean,
  ): boolean {
    const binding = bindingOf(name, path)
    if (!isInTemplate) return !!binding && binding.node.start > end
    return (
      !!binding || mentions(this.script.source.text, this.component.template.declarations, name)
    )
  }

  #declare(): string {
    if (this.#fresh) return this.#fresh
    const { component, script } = this
    const { nodes, declarations } = component.template
    const codes = [
      ...component.scripts.map(({ block }) => block),
      ...codesIn(nodes),
      ...declarations,
    ]
    const isFree = (name: string) => !mentions(script.source.text, codes, name)
    const name = ['t', 'translate'].find(isFree) ?? script.freeName('translate')
    const useI18n = component.addImport('useI18n', component.binding)
    const pattern = name === 't' ? name : `t: ${name}`
    this.declaration = `const { ${pattern} } = ${useI18n}()${script.style.semicolon}`
    this.#fresh = name
    return name
  }
}
