import type { ModuleScan } from '@t18n/build/scanner/module.js'
import type { Found } from '../extract/source-file.js'
import type { Project } from '../project.js'
import type { Finding } from './finding.js'

const CODE = 'HARD_CODED_TEXT'
const MAX_SHOWN = 60

/** A module stays the same object for as long as its text does. */
const known = new WeakMap<ModuleScan, Finding[]>()

function findingOf({ text, module, start, end }: Found, remedy: string): Finding {
  const whole = typeof text === 'string' ? text : (text.other as string)
  const shown = whole.length > MAX_SHOWN ? `${whole.slice(0, MAX_SHOWN)}…` : whole
  const { line: endLine, column: endColumn } = module.place(end)
  const message = `"${shown}" is text that no one can translate. ${remedy}`
  return { code: CODE, message, ...module.place(start), endLine, endColumn }
}

/** What `extract` would rewrite, and what it is sure of but must leave. It costs nothing while it is off. */
export async function checkHardCodedText(project: Project): Promise<Finding[]> {
  const isOn = (project.settings.rules?.[CODE] ?? 'off') !== 'off'
  const application = isOn ? await project.application() : undefined
  if (!application) return []
  const { search } = await import('../extract/search.js')
  const { runs } = await search(project, { only: (module) => !known.has(module) })
  for (const module of application.modules) if (!known.has(module)) known.set(module, [])
  for (const { module, extracted, left } of runs) {
    known.set(module, [
      ...extracted.map((each) =>
        findingOf(each, 'Run t18n extract, or put a t18n-ignore comment above it.'),
      ),
      ...left.filter(({ isDoubt }) => !isDoubt).map((each) => findingOf(each, each.reason)),
    ])
  }
  return application.modules.flatMap((module) => known.get(module) ?? [])
}
