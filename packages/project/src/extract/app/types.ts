// The types and functions that the app declares, found by name.
import { readFileSync } from 'node:fs'
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { globSync } from 'tinyglobby'
import { parseProgram } from '../script/parse.js'

interface Text {
  file: string
  text: string
}

/** A declaration at the start of a line, whose name is at most 80 characters. */
const DECLARATION = /^(?:export |declare ){0,2}(?:interface|type|function) (\w{1,80})/gm

/** The declaration of a name at the top of a program. */
export function declarationIn(program: Syntax, name: string): Syntax | undefined {
  const all = (program.body as Syntax[]).map(
    (statement): Syntax => statement.declaration ?? statement,
  )
  const found = all.filter(
    ({ id, type }) => id?.name === name && /Interface|TypeAlias|Function/.test(type),
  )
  // Interfaces merge, and functions have overloads.
  return found.length === 1 ? found[0] : undefined
}

/** Only a name that the whole app declares once is known, so no import needs to be followed. */
export class Declarations {
  #homes: Map<string, Text[]> | undefined
  readonly #programs = new Map<Text, Syntax | undefined>()

  /** @param root Where the declaration files of global types are sought. */
  constructor(
    private readonly modules: readonly Text[],
    private readonly root: string,
  ) {}

  find(name: string): Syntax | undefined {
    this.#homes ??= this.#index()
    const [home, other] = this.#homes.get(name) ?? []
    const program = home && !other ? this.#parse(home) : undefined
    return program && declarationIn(program, name)
  }

  #index(): Map<string, Text[]> {
    const options = {
      cwd: this.root,
      absolute: true,
      ignore: ['**/{node_modules,dist,build}'],
      deep: 4,
    }
    const globals = globSync('**/*.d.ts', options).map((file) => ({
      file,
      text: readFileSync(file, 'utf8'),
    }))
    const homes = new Map<string, Text[]>()
    for (const home of [...this.modules, ...globals].filter(({ file }) =>
      /\.[cm]?tsx?$/.test(file),
    )) {
      for (const [, name = ''] of home.text.matchAll(DECLARATION))
        homes.set(name, [...(homes.get(name) ?? []), home])
    }
    return homes
  }

  #parse(home: Text): Syntax | undefined {
    if (this.#programs.has(home)) return this.#programs.get(home)
    const { file, text } = home
    try {
      this.#programs.set(
        home,
        parseProgram(text, { start: 0, end: text.length }, file.endsWith('x') ? 'tsx' : 'ts'),
      )
    } catch {
      this.#programs.set(home, undefined)
    }
    return this.#programs.get(home)
  }
}
