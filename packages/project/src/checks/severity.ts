import { T18nError } from '@t18n/core'
import { keyMatcher } from '../model/id.js'
import type { Settings } from '../settings.js'
import type { Finding } from './finding.js'
import { suggestion } from './suggestion.js'

export type Severity = 'error' | 'warning'

export interface RatedFinding extends Finding {
  severity: Severity
}

/** A reader sees broken text, or a text that was written is never shown. */
const ERRORS = [
  'DUPLICATE_KEY',
  'ROOT_KEY_MISMATCH',
  'INVALID_MESSAGE',
  'SHAPE_CONFLICT',
  'MISSING_OTHER_FORM',
  'UNKNOWN_PLACEHOLDER',
  'MISTYPED_PLACEHOLDER',
  'UNKNOWN_PIPE',
  'UNKNOWN_FUNCTION',
  'BROKEN_REFERENCE',
  'REFERENCE_CYCLE',
  'UNDEFINED_KEY',
]

/** There is work to do, but the reader gets a whole text. */
const WARNINGS = [
  'MISSING_KEY',
  'EMPTY_TRANSLATION',
  'EXTRA_KEY',
  'UNUSED_KEY',
  'STALE_TRANSLATION',
  'LOCK_OUTDATED',
  'MISSING_PLURAL_FORM',
  'UNUSED_PLURAL_FORM',
  'COUNT_NOT_SHOWN',
  'MISSING_FORM',
  'MISSING_PLACEHOLDER',
  'TAG_MISMATCH',
  'LIST_LENGTH',
  'UNKNOWN_TAG',
  'MARKUP_MISMATCH',
  'UNPARSED_SOURCE',
  'TEXT_CUT_BY_COMMENT',
  'UNQUOTED_TEXT',
  'INCOMPLETE_PLURAL',
  'INEXACT_PLACEHOLDER',
  'NUL_BYTE',
  'FOREIGN_SYNTAX',
  'SKIPPED_FILE',
]

/** These are off until the config's `rules` give them a severity. */
const OPTIONAL = ['MACHINE_TRANSLATION', 'HARD_CODED_TEXT']

/** No check gives these, but config files may name them. */
const RETIRED = ['PLURAL_FORMS_MISMATCH']

/** Writes its severity into each finding, and leaves out repeats and those that the config file silences. */
export function rate(findings: readonly Finding[], settings: Settings): RatedFinding[] {
  const { rules = {}, ignore = {}, file } = settings
  const codes = [...ERRORS, ...WARNINGS, ...OPTIONAL]
  for (const code of [...Object.keys(rules), ...Object.keys(ignore).filter((key) => key !== '*')]) {
    if (codes.includes(code) || RETIRED.includes(code)) continue
    const message = `There is no finding ${code}.${suggestion(code, codes)} docs/reference/check.md lists them.`
    throw new T18nError('INVALID_CONFIG', message, { file })
  }
  const matchers = Object.entries(ignore).map(([code, keys]) => ({
    code,
    matches: keyMatcher([keys].flat()),
  }))
  const rated = findings.flatMap((finding) => {
    const { code, key } = finding
    const severity =
      rules[code] ?? (ERRORS.includes(code) ? 'error' : OPTIONAL.includes(code) ? 'off' : 'warning')
    const isIgnored =
      key !== undefined &&
      matchers.some((each) => (each.code === code || each.code === '*') && each.matches(key))
    return severity === 'off' || isIgnored ? [] : Object.assign(finding, { severity })
  })
  // Only now are they alike, since one that an earlier examination has left had its severity already.
  return distinct(rated)
}

/** A text may repeat a choice in each form of another, and a file may be read for several locales. */
function distinct(findings: readonly RatedFinding[]): RatedFinding[] {
  const firsts = new Map<string, Finding>()
  const seen = new Set<string>()
  return findings.filter((finding) => {
    const first = firsts.get(finding.message)
    // Few have the message of another, and only those are compared in full.
    if (!first) return firsts.set(finding.message, finding)
    const { size } = seen.add(JSON.stringify(first))
    return seen.add(JSON.stringify(finding)).size > size
  })
}
