// Writes the declarations. There is one set, in CommonJS form, which both `import` and `require`
// can reach: a second set would have a second `Register`, which generated types would not fill in.
import { execFile } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { resolveImport } from '../modules.js'
import { entries, root, specifier, write } from './project.js'
import { pruneDeclarations } from './prune.js'

const declarationOf = (source) => source.replace(/\.ts$/, '.d.ts')
const importOf = (from, file) => specifier(from, file.replace(/\.d\.ts$/, '.js'))

/** The declaration file that an import leads to, if it is one of ours. */
function resolve(id, from) {
  const source = resolveImport(id, from)
  return source && declarationOf(source)
}

/**
 * tsc points a `reference` from its output folder at the source, so a copy of that file is shipped.
 * It lies outside types/, whose package.json would keep it from importing 't18n' by name.
 */
function withReferences(file, text) {
  return text.replace(/^(\/\/\/ <reference path=")([^"]+)/gm, (_, start, path) => {
    const target = path.slice(path.lastIndexOf('packages/'))
    if (!existsSync(join(root, target))) throw new Error(`${file} refers to ${path}: not found.`)
    write(`ambient/${target}`, readFileSync(join(root, target)))
    return start + specifier(`types/${file}`, `ambient/${target}`)
  })
}

function writeEntry({ name, source }, hasDefault) {
  const types = `types/${declarationOf(source)}`
  const defaultTypes = types.replace(/\.d\.ts$/, '.default.d.ts')
  // To an ES module, the default of CommonJS is the whole module, so it crosses under a name.
  if (hasDefault) {
    write(defaultTypes, `export { default as value } from '${importOf(defaultTypes, types)}';\n`)
  }
  for (const file of [`${name}.d.ts`, `${name}.d.cts`]) {
    const lines = [`export * from '${importOf(file, types)}';\n`]
    if (hasDefault)
      lines.push(`export { value as default } from '${importOf(file, defaultTypes)}';\n`)
    write(file, lines.join(''))
  }
}

export async function buildTypes() {
  const emitted = mkdtempSync(join(tmpdir(), 't18n-types-'))
  try {
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', emitted]
    await promisify(execFile)(process.execPath, [tsc, ...flags], { cwd: root })

    const published = entries.filter(({ isPublic }) => isPublic)
    const files = pruneDeclarations(
      published.map(({ source }) => declarationOf(source)),
      { read: (file) => readFileSync(join(emitted, file), 'utf8'), resolve },
    )
    for (const [file, text] of files) {
      const linked = text.replace(/(['"])(@t18n\/[^'"]+)\1/g, (_, _quote, id) => {
        return `'${importOf(file, resolve(id, file))}'`
      })
      write(`types/${file}`, withReferences(file, linked))
    }
    write('types/package.json', '{ "type": "commonjs" }\n')
    for (const entry of published) {
      writeEntry(entry, /^export (\{ )?default\b/m.test(files.get(declarationOf(entry.source))))
    }
  } finally {
    rmSync(emitted, { recursive: true, force: true })
  }
}
