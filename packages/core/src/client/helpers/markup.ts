import type { Arguments } from '../../messages/arguments.js'
import type { Helper } from '../call.js'
import { write } from '../interpreter.js'
import { asHtml } from '../manners/html.js'
import { asParts } from '../manners/parts.js'

export const $html: Helper =
  (key) =>
  (...args: Arguments) =>
    write(key, args, asHtml)

export const $parts: Helper =
  (key) =>
  (...args: Arguments) =>
    write(key, args, asParts)
