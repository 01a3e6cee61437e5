import type { ImportOptions, ImportReport } from '../options.js'
import { clashWith, merge } from './edits.js'
import { contentOf, isEmptyBranch, type Row } from './row.js'

/** What an import does to one locale. */
export type LocaleReport = Omit<ImportReport, 'warnings'>

function isEdited(row: Row): boolean {
  return !isEmptyBranch(row) && row.imported !== contentOf(row)
}

function contents(rows: readonly Row[]): Map<string, string> {
  return new Map(rows.filter((row) => !isEmptyBranch(row)).map((row) => [row.key, contentOf(row)]))
}

function count(before: readonly Row[], after: readonly Row[], report: LocaleReport): void {
  const old = contents(before)
  for (const [key, content] of contents(after)) {
    if (!old.has(key)) report.added++
    else if (old.get(key) !== content) report.changed++
    old.delete(key)
  }
  report.removed += old.size
}

/** The rows of one locale after an import of the source's, and what that changes. */
export function importRows(
  rows: readonly Row[],
  source: readonly Row[],
  { overwrite, prune }: ImportOptions,
): { rows: Row[]; report: LocaleReport } {
  const report: LocaleReport = { added: 0, changed: 0, removed: 0, kept: [] }
  const edited = overwrite ? [] : rows.filter(isEdited)
  const edits = new Map(edited.map((row) => [row.key, row]))
  const clashesWithEdit = clashWith(edited)
  const incoming = source
    .map((row, position): Row => ({ ...row, position, imported: contentOf(row) }))
    .filter((row) => !clashesWithEdit(row))
    .map((row) => {
      const { message, data } = edits.get(row.key) ?? row
      return { ...row, message, data }
    })

  const offered = new Map(source.map((row) => [row.key, contentOf(row)]))
  const clashesWithSource = clashWith(source)
  for (const row of edited) {
    const content = offered.get(row.key)
    if (content ? content !== contentOf(row) : clashesWithSource(row)) {
      report.kept.push({ locale: row.locale, key: row.key })
    }
  }

  const stays = (row: Row): boolean => !prune || offered.has(row.key) || edits.has(row.key)
  const result = merge(rows.filter(stays), incoming)
  count(rows, result, report)
  return { rows: result, report }
}

export function sumReports(reports: readonly LocaleReport[]): LocaleReport {
  const sum = (name: 'added' | 'changed' | 'removed'): number =>
    reports.reduce((total, report) => total + report[name], 0)
  const kept = reports.flatMap((report) => report.kept)
  return { added: sum('added'), changed: sum('changed'), removed: sum('removed'), kept }
}
