import type { Arguments } from '../messages/arguments.js'
import type { MessageLocale } from '../messages/call.js'
import type { FilterConfig, Given } from './filter.js'

/** `%{value|name:"argument"}`. What it gives goes to the next pipe, or is printed. */
export type Pipe = (value: Given, argument: string | undefined, config: FilterConfig) => unknown

/** `%{name(a|b|c)}`. `args` lists the call's arguments, and has the named ones as properties. */
export type MessageFunction = (
  choices: string[],
  args: Given[] & Record<string, Given>,
  config: FilterConfig,
) => unknown

/** A function as a message calls it, with the text between its parentheses. */
export type Chooser = (choices: string, args: Arguments, config: FilterConfig) => unknown

/** The user's pipes, by name. */
export const pipes: Map<string, Pipe> = new Map()

/** The user's functions, by name, a space, and the locale code if there is one. */
export const functions: Map<string, Chooser> = new Map()

/** The function of a name for a locale: its own, its language's, or the one for all. */
export function functionFor(name: string, { code, language }: MessageLocale): Chooser | undefined {
  return [code, language, ''].map((key) => functions.get(`${name} ${key}`)).find(Boolean)
}
