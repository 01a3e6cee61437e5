import type { T18nError } from '@t18n/core'
import { decodeFile } from '@t18n/files'

/** An error as Vite's overlay and log show it. */
export interface Failure {
  message: string
  stack: string
  plugin: string
  id?: string
  loc?: { file: string; line: number; column: number }
  frame?: string
}

/** The line at fault with the two before it, and a mark under the column. */
function frameOf(file: string, line: number, column: number): string | undefined {
  let lines: string[]
  try {
    lines = decodeFile(file).text.split(/\r\n?|\n/)
  } catch {
    return
  }
  const first = Math.max(line - 2, 1)
  const row = (label: unknown, text: string) =>
    `${String(label).padStart(String(line).length)} | ${text.slice(0, 200)}`
  const rows = lines.slice(first - 1, line).map((text, index) => row(first + index, text))
  return [...rows, row('', '^'.padStart(column))].join('\n')
}

export function toFailure(error: unknown): Failure {
  const { message = String(error), stack = '', file, line, column = 1 } = Object(error) as T18nError
  // The stack tells nothing about a fault in a file, but does about one in a filter.
  const failure = { message, stack: file ? '' : stack, plugin: 't18n', id: file }
  if (!file || !line) return failure
  return { ...failure, loc: { file, line, column }, frame: frameOf(file, line, column) }
}
