import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Application } from '@t18n/build/scanner/application.js'
import { readManifest } from '@t18n/build/scanner/disk/manifest.js'
import { extensionOf, type ModuleScan } from '@t18n/build/scanner/module.js'
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { parseProgram } from '../script/parse.js'
import { type Parsed, Timing } from '../script/timing.js'
import { comparedIn } from './compared.js'
import type { Factories } from './factories.js'
import { ImportGraph } from './imports.js'
import { outsideProviderIn } from './outside.js'
import { type Side, Sides } from './sides.js'
import { Declarations } from './types.js'

export type { Side }

interface Package {
  root: string
  ranges: Record<string, unknown>
}

/** A module's text never changes, so an editor need not search it again. */
const comparedByModule = new WeakMap<ModuleScan, string[]>()

/** What the rest of the app tells about one file's texts. Each answer is worked out when first needed. */
export class App {
  readonly timing = new Timing((name, module) => this.usersOf(name, module))
  readonly declarations: Declarations
  readonly #graph: ImportGraph
  readonly #sides: Sides
  readonly #packages = new Map<string, Package>()
  readonly #parsed = new Map<ModuleScan, Parsed | undefined>()
  #compared: Set<string> | undefined
  #outside: Set<string> | undefined

  /** @param isOwn Whether a module is the app's, and no test or tool. */
  constructor(
    application: Application,
    private readonly isOwn: (module: ModuleScan) => boolean,
    readonly factories: Factories,
  ) {
    this.#graph = new ImportGraph(application)
    this.declarations = new Declarations([...this.#graph.modules.values()], '.')
    this.#sides = new Sides(
      this.#graph,
      (name, file) => this.dependsOn(name, file),
      (file) => this.rootOf(file),
    )
  }

  sideOf(module: ModuleScan): Side {
    return this.#sides.of(module)
  }

  /** The folder of a file's package. */
  rootOf(file: string): string {
    return this.#packageOf(dirname(file)).root
  }

  /** Whether a file imports a name from one of the app's own modules. */
  importsFromApp(name: string, file: string): boolean {
    return !!this.#graph.homeOf(name, this.#graph.modules.get(file) as ModuleScan)
  }

  dependsOn(name: string, file: string): boolean {
    return Object.hasOwn(this.#packageOf(dirname(file)).ranges, name)
  }

  /** Whether its JSX and its hooks are React's. */
  usesReact(file: string): boolean {
    const others = ['vue', 'nuxt', 'svelte', 'solid-js', 'preact', 'hono', '@builder.io/qwik']
    return this.dependsOn('react', file) || !others.some((name) => this.dependsOn(name, file))
  }

  /** 0 if the package does not say. */
  majorOf(name: string, file: string): number {
    return Number(/\d+/.exec(String(this.#packageOf(dirname(file)).ranges[name]))?.[0] ?? 0)
  }

  #packageOf(folder: string): Package {
    let found = this.#packages.get(folder)
    if (found) return found
    if (existsSync(join(folder, 'package.json')) || dirname(folder) === folder) {
      const { dependencies, devDependencies, peerDependencies } = readManifest(folder)
      found = { root: folder, ranges: { ...peerDependencies, ...devDependencies, ...dependencies } }
    } else found = this.#packageOf(dirname(folder))
    this.#packages.set(folder, found)
    return found
  }

  /** The modules that run, wherever they lie. */
  get #running(): ModuleScan[] {
    return [...this.#graph.modules.values()].filter((each) => each.isOutside || this.isOwn(each))
  }

  isCompared(text: string): boolean {
    this.#compared ??= new Set(
      this.#running.flatMap((module) => {
        const strings = comparedByModule.get(module) ?? comparedIn(module.text)
        comparedByModule.set(module, strings)
        return strings
      }),
    )
    return this.#compared.has(text)
  }

  /** Whether a component is rendered where no provider is above it. */
  isOutsideProvider(name: string | undefined, file: string): boolean {
    this.#outside ??= this.#findOutside()
    return this.#outside.has(file) || this.#outside.has(`${file}\n${name}`)
  }

  /** Whole files, and components of the files that render them. */
  #findOutside(): Set<string> {
    const local: string[] = []
    const imported: ModuleScan[] = []
    for (const module of this.#running) {
      for (const name of outsideProviderIn(module)) {
        const target = this.#graph.homeOf(name, module)
        if (target) imported.push(target)
        else local.push(`${module.file}\n${name}`)
      }
    }
    return new Set([...local, ...this.#graph.reachedFrom(imported)])
  }

  /** The text of a file, and those of the importers that may use one of its names. */
  textsAround(file: string, name: string | undefined): string[] {
    const importers = name ? this.#graph.importersOf(file) : []
    const users = importers.filter(
      ({ text }) => name === 'default' || text.includes(name as string),
    )
    return [this.#graph.modules.get(file) ?? [], users].flat().map(({ text }) => text)
  }

  /** Whether `usersOf` sees all that use a name: it does not look into a component's file, or a test. */
  hasOnlyScriptUsers(name: string, file: string): boolean {
    return this.#graph
      .importersOf(file)
      .every((each) => !each.text.includes(name) || this.#parse(each))
  }

  /** Whether some code that has a table sets a property of this name. */
  isAssigned(property: string, table: string, file: string): boolean {
    const signs = ['=', '+=', '??=', '||='].map((operator) => `.${property} ${operator} `)
    const texts = this.textsAround(file, table).map((text) => text.replaceAll('document.title', ''))
    return texts.some((text) => signs.some((sign) => text.includes(sign)))
  }

  /**
   * The other modules that may use a name of this one, each with its own word for it.
   *
   * @param sign What their text must match, to be worth parsing.
   */
  usersOf(
    name: string,
    { file, text }: Parsed,
    sign?: (local: string) => RegExp,
  ): { module: Parsed; name: string }[] {
    const isDefault =
      name === 'default' ||
      new RegExp(
        `export default (?:async )?(?:function |class )?${name.replace(/\W/g, '\\$&')}\\b`,
      ).test(text)
    return this.#graph.importersOf(file).flatMap((importer) => {
      const names = new Set([
        name,
        ...this.#localNames(importer, file, isDefault ? 'default' : name, name),
      ])
      return [...names].flatMap((local) => {
        const isWorth =
          local !== 'default' &&
          importer.text.includes(local) &&
          (sign?.(local).test(importer.text) ?? true)
        const module = isWorth ? this.#parse(importer) : undefined
        return module ? { module, name: local } : []
      })
    })
  }

  /** `a` for `import a from`, and `b` for `import { name as b }`. */
  #localNames(importer: ModuleScan, file: string, exported: string, name: string): string[] {
    const { text } = importer
    const renamed = Array.from(text.matchAll(/\b(\w{1,80}) as (\w{1,80})/g)).filter(
      ([, from]) => from === name,
    )
    const defaults = exported === 'default' ? [...text.matchAll(/\bimport (\w{1,80})[ ,]/g)] : []
    const own = defaults.filter(
      ([, local = '']) => this.#graph.homeOf(local, importer)?.file === file,
    )
    return [...renamed.map((match) => match[2]), ...own.map((match) => match[1])] as string[]
  }

  /** Undefined for a component's file, whose code runs for each instance, or one that does not parse. */
  #parse(module: ModuleScan): Parsed | undefined {
    const { file, text } = module
    if (this.#parsed.has(module)) return this.#parsed.get(module)
    let node: Syntax | undefined
    try {
      const extension = extensionOf(file)
      if (/^[cm]?[jt]sx?$/.test(extension) && this.isOwn(module))
        node = parseProgram(text, { start: 0, end: text.length }, extension)
    } catch {
      // It is named when its own turn comes.
    }
    this.#parsed.set(module, node && { file, text, root: { node, key: '' } })
    return this.#parsed.get(module)
  }
}
