import { existsSync, statSync } from 'node:fs'
import { extname, resolve } from 'node:path'
import type { Finding } from '@t18n/cli/checks/finding.js'
import { withProgress } from '@t18n/cli/io/progress.js'
import { readBytes } from '@t18n/cli/io/read.js'
import type { Settings } from '@t18n/cli/project/settings.js'
import { T18nError } from '@t18n/core'
import { SourceText } from '@t18n/files/source-text.js'
import { Chains } from './chains.js'
import { chainsIn } from './expressions.js'
import { parseScript, type Syntax } from './syntax.js'
import { splitters } from './templates/index.js'
import type { Use } from './use.js'
import { Walker } from './walker.js'

export interface Scan {
  uses: Use[]
  problems: Finding[]
}

const IGNORED = ['**/node_modules', '**/*.d.{ts,mts,cts}', '**/*.min.js']
const BUILD_OUTPUT = ['dist', 'build', 'coverage']

/** A template's loop over things that it calls `t`. */
const BINDS_T = /\b(?:for|each)\b[\s="'(]+t\b|\bas\s+\|?\s*t\b/

export async function scanSources(paths: readonly string[], settings: Settings): Promise<Scan> {
  const files = new Set<string>()
  for (const path of paths) for (const file of await filesAt(path)) files.add(file)
  const names = new Set(['t', '$t', ...(settings.names ?? [])])
  const scan: Scan = { uses: [], problems: [] }
  for (const file of withProgress('Scanning', [...files].sort())) scanFile(file, names, scan)
  return scan
}

async function filesAt(path: string): Promise<string[]> {
  const { glob } = await import('tinyglobby')
  const stats = existsSync(path) ? statSync(path) : undefined
  let files = [resolve(path)]
  if (stats?.isDirectory()) {
    files = await glob('**', { cwd: path, absolute: true, ignore: [...IGNORED, ...BUILD_OUTPUT] })
  } else if (!stats)
    files = await glob(path.replaceAll('\\', '/'), { absolute: true, ignore: IGNORED })
  const sources = files.filter((file) => splitters.has(extensionOf(file)))
  if (sources.length) return sources
  const message = `There is no code here. Give a folder, file or glob with ${[...splitters.keys()].join(', ')} files.`
  throw new T18nError('NO_FILES', message, { file: path })
}

function extensionOf(file: string): string {
  return extname(file).slice(1).toLowerCase()
}

function scanFile(file: string, names: ReadonlySet<string>, { uses, problems }: Scan): void {
  const text = readBytes(file)
    .toString()
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
  const source = new SourceText(text, file)
  const extension = extensionOf(file)
  const fragments = splitters.get(extension)?.(text) ?? []
  const isTemplate = !/^[cm]?[jt]sx?$/.test(extension)
  const walker = new Walker(source, new Chains(names, !(isTemplate && BINDS_T.test(text))))

  const programs: Syntax[] = []
  const expressions = fragments.filter(({ isScript }) => !isScript)
  for (const fragment of fragments.filter(({ isScript }) => isScript)) {
    try {
      const program = parseScript(fragment.code, fragment.offset, extension)
      walker.declare(program)
      programs.push(program)
    } catch (error) {
      const { message: reason, pos = 0 } = error as Error & { pos?: number }
      const message = `${reason.replace(/\.? \(\d+:\d+\)$/, '')}. Keys that are used through an alias here may be missed.`
      problems.push({ code: 'UNPARSED_SOURCE', message, ...source.position(pos) })
      expressions.push(fragment)
    }
  }
  for (const program of programs) walker.walk(program)
  for (const fragment of expressions) {
    const isStart = (name: string) => names.has(name) || walker.isChain(name)
    for (const chain of chainsIn(fragment, isStart)) walker.walk(chain)
  }
  // `rows.map((t) => t[column])` must not keep every key alive.
  const called = new Set(walker.uses.filter((use) => use.isCalled).map((use) => use.origin))
  for (const use of walker.uses) {
    const isVague = 'prefix' in (use.accesses[0] ?? {})
    if (!isVague || use.origin.isCertain || called.has(use.origin)) uses.push(use)
  }
}
