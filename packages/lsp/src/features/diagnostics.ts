import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { T18nError } from '@t18n/core'
import { examine, type Report } from '@t18n/project/checks/examine.js'
import { findingOf } from '@t18n/project/checks/finding.js'
import type { RatedFinding } from '@t18n/project/checks/severity.js'
import { isFolder } from '@t18n/project/exchange/read.js'
import type { Project } from '@t18n/project/project.js'
import {
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  PublishDiagnosticsNotification,
  type PublishDiagnosticsParams,
  Range,
} from 'vscode-languageserver'
import type { View } from '../worker/documents.js'
import { problemsOf } from '../worker/errors.js'
import type { Session } from '../worker/session.js'
import { underlineOf } from './underline.js'

/** VS Code shows no more for one file. */
const MAX_PER_FILE = 1000
const TOP = Range.create(0, 0, 0, 0)

/** What a file's diagnostics were made from. */
interface Published {
  uri: string
  version?: number
  findings: RatedFinding[]
}

/** Publishes the findings of `check`, for the files in which they have changed. */
export class Diagnostics {
  #published = new Map<string, Published>()

  /** Says whether they were a draft. */
  async publish(session: Session, mayDraft: boolean): Promise<boolean> {
    const { documents, connection } = session
    const send = (params: PublishDiagnosticsParams) =>
      void connection.sendNotification(PublishDiagnosticsNotification.type, params)
    const report = await reportOf(session.project, mayDraft)
    const byFile = await findingsByFile(report.findings, session)
    const before = this.#published
    this.#published = new Map()
    for (const file of new Set([...byFile.keys(), ...before.keys()])) {
      const findings = byFile.get(file) ?? []
      const [uri, version] = [documents.uriOf(file), documents.open.get(file)?.version]
      const [old, now] = [before.get(file), { uri, version, findings }]
      if (byFile.has(file)) this.#published.set(file, now)
      if (isDeepStrictEqual(old, now)) continue
      // An editor may spell the URI of an open file in its own way.
      if (old && old.uri !== uri) send({ uri: old.uri, diagnostics: [] })
      send({ uri, version, diagnostics: diagnosticsOf(findings, file, session) })
    }
    return !!report.isDraft
  }
}

/** It has every open file of the project, so that the editor hears of each version. */
async function findingsByFile(
  findings: RatedFinding[],
  session: Session,
): Promise<Map<string, RatedFinding[]>> {
  const { project, documents } = session
  const byFile = new Map<string, RatedFinding[]>()
  for (const file of documents.open.keys()) {
    if (await session.owns(file).catch(() => false)) byFile.set(file, [])
  }
  for (const finding of findings) {
    const file = finding.file ?? project.settings.file ?? resolve('package.json')
    if (!byFile.has(file)) byFile.set(file, [])
    byFile.get(file)?.push(finding)
  }
  return byFile
}

async function reportOf(project: Project, mayDraft: boolean): Promise<Report> {
  const problems: T18nError[] = []
  let report: Report = { findings: [], coverage: [], notes: [] }
  try {
    problems.push(...project.translations.errors)
    report = await examine(project, { mayDraft })
  } catch (error) {
    problems.push(...problemsOf(error))
  }
  const fatal = problems.map((problem): RatedFinding => {
    const finding = { ...findingOf(problem), severity: 'error' as const }
    const { file } = finding
    // An editor cannot show a finding at a folder, or at a path that leads nowhere.
    if (!file || (project.has(file) && !isFolder(file))) return finding
    return { ...finding, file: undefined, message: `${file}: ${finding.message}` }
  })
  return { ...report, findings: [...fatal, ...report.findings] }
}

function diagnosticsOf(findings: RatedFinding[], file: string, session: Session): Diagnostic[] {
  const isError = ({ severity }: RatedFinding) => severity === 'error'
  const sorted = [...findings.filter(isError), ...findings.filter((each) => !isError(each))]
  const shown = sorted.length > MAX_PER_FILE ? sorted.slice(0, MAX_PER_FILE - 1) : sorted
  const view = shown.length ? readableView(file, session) : undefined
  const diagnostics = shown.map(
    (finding): Diagnostic => ({
      range: view && finding.line ? view.rangeOf(underlineOf(finding, view)) : TOP,
      severity: isError(finding) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      code: finding.code,
      source: 't18n',
      message: finding.message,
      tags: finding.code === 'UNUSED_KEY' ? [DiagnosticTag.Unnecessary] : undefined,
    }),
  )
  if (shown === sorted) return diagnostics
  const message = `This file has ${sorted.length - shown.length} more findings. t18n check --all lists them.`
  const severity = DiagnosticSeverity.Information
  return [...diagnostics, { range: TOP, severity, source: 't18n', message }]
}

/** Undefined for a file whose finding is that it cannot be read. */
function readableView(file: string, session: Session): View | undefined {
  try {
    return session.view(file)
  } catch (error) {
    problemsOf(error)
    return undefined
  }
}
