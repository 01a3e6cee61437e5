// Cuts declaration files down to what the entries' exports need. The rest names libraries, such as
// `yaml`, whose types users do not have, and would be an error without `skipLibCheck`.
import { parseTypeScript, walk } from '../syntax.js'

const ALL = '*'

const nameOf = (node) => node.name ?? node.value

function namesDeclaredBy(statement) {
  const declaration = statement.declaration ?? statement
  const declarators = declaration.declarations ?? [declaration]
  return declarators.flatMap(({ id }) => id?.name ?? [])
}

/** The name in the other module of what an import or a re-export takes. */
function nameTakenBy(specifier) {
  if (specifier.type === 'ImportDefaultSpecifier') return 'default'
  if (specifier.type.endsWith('NamespaceSpecifier')) return ALL
  return nameOf(specifier.imported ?? specifier.local)
}

function printSpecifiers(statement, kept, text) {
  const print = ({ start, end }) => text.slice(start, end)
  const isBraced = ({ type }) => type === 'ImportSpecifier' || type === 'ExportSpecifier'
  const parts = kept.filter((each) => !isBraced(each)).map(print)
  if (kept.some(isBraced)) parts.push(`{ ${kept.filter(isBraced).map(print).join(', ')} }`)
  const keyword = statement.type === 'ImportDeclaration' ? 'import' : 'export'
  const kind = (statement.importKind ?? statement.exportKind) === 'type' ? ' type' : ''
  const from = statement.source ? ` from ${print(statement.source)}` : ''
  return `${keyword}${kind} ${parts.join(', ')}${from};`
}

class DeclarationFile {
  /** Statements, and the specifiers of imports and exports. */
  #kept = new Set()
  #asked = new Set()

  /** @param open Gives the DeclarationFile that an import leads to, if it is one of ours. */
  constructor(text, open) {
    this.text = text
    this.open = open
    this.statements = parseTypeScript(text, { dts: true }).program.body
  }

  /** Keeps what acts by being there: `declare global`, `declare module` and a bare import. */
  keepAugmentations() {
    for (const statement of this.statements) {
      const isAugmentation = statement.kind === 'global' || statement.id?.type === 'StringLiteral'
      const isBareImport = statement.type === 'ImportDeclaration' && !statement.specifiers.length
      if (isAugmentation || isBareImport) this.#keepStatement(statement)
      if (isBareImport) this.open(statement.source.value)
    }
  }

  keepExport(name) {
    if (this.#asked.has(name)) return
    this.#asked.add(name)
    const wanted = (exported) => name === ALL || name === exported
    for (const statement of this.statements) {
      if (statement.type === 'ExportAllDeclaration') {
        this.#kept.add(statement)
        this.open(statement.source.value)?.keepExport(name)
      } else if (statement.type === 'ExportDefaultDeclaration') {
        if (wanted('default')) this.#keepStatement(statement)
      } else if (statement.type === 'ExportNamedDeclaration') {
        if (namesDeclaredBy(statement).some(wanted)) this.#keepStatement(statement)
        for (const specifier of statement.specifiers) {
          if (wanted(nameOf(specifier.exported))) this.#keepSpecifier(statement, specifier)
        }
      }
    }
  }

  #keepLocal(name) {
    for (const statement of this.statements) {
      if (statement.type === 'ImportDeclaration') {
        const specifier = statement.specifiers.find(({ local }) => local.name === name)
        if (specifier) this.#keepSpecifier(statement, specifier)
      } else if (namesDeclaredBy(statement).includes(name)) this.#keepStatement(statement)
    }
  }

  #keepSpecifier(statement, specifier) {
    this.#kept.add(specifier)
    if (statement.source) this.open(statement.source.value)?.keepExport(nameTakenBy(specifier))
    else this.#keepLocal(specifier.local.name)
  }

  #keepStatement(statement) {
    if (this.#kept.has(statement)) return
    this.#kept.add(statement)
    walk(statement, (node, parent) => {
      if (node.type === 'TSImportType') {
        this.open(node.argument.value)?.keepExport(node.qualifier?.name ?? ALL)
      } else if (node.type === 'Identifier') {
        const isMember = parent.key === node && !parent.computed
        const isParameter = Boolean(node.typeAnnotation)
        if (!isMember && !isParameter) this.#keepLocal(node.name)
      }
    })
  }

  toString() {
    const lines = this.text.split('\n').filter((line) => line.startsWith('/// <reference'))
    for (const statement of this.statements) {
      const specifiers = statement.specifiers?.filter((each) => this.#kept.has(each)) ?? []
      if (specifiers.length) lines.push(printSpecifiers(statement, specifiers, this.text))
      if (!this.#kept.has(statement)) continue
      const comment = statement.leadingComments?.findLast(({ type }) => type === 'CommentBlock')
      lines.push(this.text.slice((comment ?? statement).start, statement.end))
    }
    // Without this, a declaration file exports all that it declares.
    return `${lines.join('\n')}\nexport {};\n`
  }
}

/**
 * Gives the new text of each file that is needed, by its name.
 *
 * @param host `read(file)` gives a text, and `resolve(id, file)` the file of an import, if it is ours.
 */
export function pruneDeclarations(entryFiles, { read, resolve }) {
  const files = new Map()
  function load(name) {
    if (name && !files.has(name)) {
      files.set(name, new DeclarationFile(read(name), (id) => load(resolve(id, name))))
      files.get(name).keepAugmentations()
    }
    return files.get(name)
  }
  for (const name of entryFiles) load(name).keepExport(ALL)
  return new Map(Array.from(files, ([name, file]) => [name, String(file)]))
}
