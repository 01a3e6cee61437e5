// Places, errors and counts, in words.
import { isAbsolute, relative, sep } from 'node:path'
import type { T18nError } from '@t18n/core'

export type Position = Partial<Pick<T18nError, 'file' | 'line' | 'column'>>

/** A path from the working directory, with `/`, unless it lies outside. */
export function shortPath(path: string): string {
  const short = relative('.', path)
  return short.startsWith('..') || isAbsolute(short) ? path : short.replaceAll(sep, '/') || '.'
}

export function describePosition({ file, line, column }: Position): string {
  return [file && shortPath(file), line, column].filter(Boolean).join(':')
}

/** An error's message without the position that it starts with, and with short paths. */
export function messageOf({ message, file, line, column }: T18nError): string {
  const prefix = `${[file, line, column].filter(Boolean).join(':')}: `
  const text = message.startsWith(prefix) ? message.slice(prefix.length) : message
  return process.cwd() === sep ? text : text.replaceAll(` ${process.cwd()}${sep}`, ' ')
}

export function describeError(error: T18nError, severity = 'error'): string {
  const where = describePosition(error) || 't18n'
  return oneLine(`${where}: ${severity}: ${messageOf(error)} [${error.code}]`)
}

/** Keys and texts come from files, and must neither start a line nor steer the terminal. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) =>
    control === '\n' ? '\\n' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )
}

/** `1 key`, `2 keys`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
