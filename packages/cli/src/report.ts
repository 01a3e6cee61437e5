import type { Coverage } from '@t18n/project/checks/coverage.js'
import type { Report } from '@t18n/project/checks/examine.js'
import type { RatedFinding } from '@t18n/project/checks/severity.js'
import { counted, describePosition, oneLine, shortPath } from '@t18n/project/io/describe.js'
import { paint, print } from './output.js'

/** How many findings of one kind and locale are printed, unless all are asked for. */
const MAX_ALIKE = 20

function inFileOrder(findings: readonly RatedFinding[]): RatedFinding[] {
  return findings.toSorted(
    (a, b) =>
      Number((a.file ?? '') > (b.file ?? '')) - Number((a.file ?? '') < (b.file ?? '')) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  )
}

export function printFindings(findings: readonly RatedFinding[], all = false): void {
  const counts = new Map<string, number>()
  for (const finding of inFileOrder(findings)) {
    const { severity, code, locale, message } = finding
    const kind = locale ? `${code} for ${locale}` : code
    counts.set(kind, (counts.get(kind) ?? 0) + 1)
    if (!all && (counts.get(kind) as number) > MAX_ALIKE) continue
    const label = paint(severity === 'error' ? 'red' : 'yellow', severity)
    const where = oneLine(describePosition(finding))
    print(`${where}: ${label}: ${oneLine(message)} ${paint('dim', `[${code}]`)}`)
  }
  for (const [kind, count] of all ? [] : counts) {
    if (count > MAX_ALIKE) print(`… and ${count - MAX_ALIKE} more ${kind}. See check --all.`)
  }
}

function printCoverage(coverage: readonly Coverage[]): void {
  const isShown = (column: keyof Coverage) =>
    (column !== 'inherited' && column !== 'machine') || coverage.some((row) => row[column])
  const columns = (['translated', 'machine', 'inherited', 'missing', 'stale'] as const).filter(
    isShown,
  )
  const width = Math.max('locale'.length, ...coverage.map(({ locale }) => locale.length))
  print(paint('bold', ['locale'.padEnd(width), ...columns, 'coverage'].join('  ')))
  for (const row of coverage) {
    const numbers = columns.map((column) => String(row[column]).padStart(column.length))
    print([row.locale.padEnd(width), ...numbers, `${row.percent}%`.padStart(8)].join('  '))
  }
  print()
}

function totals({ findings }: Report): { errors: number; warnings: number } {
  const errors = findings.filter(({ severity }) => severity === 'error').length
  return { errors, warnings: findings.length - errors }
}

export function printReport(report: Report, all?: boolean): void {
  const { findings, coverage, notes } = report
  printFindings(findings, all)
  if (findings.length) print()
  if (coverage.length) printCoverage(coverage)
  for (const note of notes) print(oneLine(note))
  const { errors, warnings } = totals(report)
  if (findings.length) print(`${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`)
  else print(paint('green', 'No findings.'))
}

/** How many findings are turned into text at a time. All at once can take hundreds of megabytes. */
const BATCH = 200

export function printJson(report: Report): void {
  const { coverage, notes } = report
  const findings = inFileOrder(report.findings)
  const whole = JSON.stringify(
    { version: 1, ...totals(report), findings: [], coverage, notes },
    null,
    2,
  )
  if (!findings.length) return void print(whole)
  const files = new Set(findings.map(({ file }) => file))
  const paths = new Map(Array.from(files, (file) => [file, file && shortPath(file)]))
  const inside = whole.indexOf('[]') + 1
  print(whole.slice(0, inside))
  for (let at = 0; at < findings.length; at += BATCH) {
    const batch = findings
      .slice(at, at + BATCH)
      .map(({ severity, code, message, locale, key, file, line, column }) => {
        return { severity, code, message, locale, key, file: paths.get(file), line, column }
      })
    // In a list in a list, they are indented as they are in the report.
    const items = JSON.stringify([batch], null, 2).slice('[\n  [\n'.length, -'\n  ]\n]'.length)
    print(at + BATCH < findings.length ? `${items},` : items)
  }
  print(`  ${whole.slice(inside)}`)
}
