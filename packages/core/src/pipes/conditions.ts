import type { BuiltInPipe } from './pipe.js'

export const pluralize: BuiltInPipe = (value, endings = 's') => {
  const [many, one = ''] = endings.split(',').reverse()
  return Number(Array.isArray(value) ? value.length : value) === 1 ? one : many
}

/** Where a message names no words, the reader passes in the base words: with a NUL between, if one has a comma. */
export const yesno: BuiltInPipe = (value, words = 'no,yes') => {
  const [no, yes = '', maybe = no] = words.split(words.includes('\0') ? '\0' : ',')
  if (value === null) return maybe
  return value ? yes : no
}

export const default_if_none: BuiltInPipe = (value, fallback) => value ?? fallback

export const empty_if_true: BuiltInPipe = (value, text) => (value ? '' : text)

export const empty_if_false: BuiltInPipe = (value, text) => (value ? text : '')
