import { titleCase } from '@t18n/locales/text/title-case.js'
import { isNumeric } from '../messages/arguments.js'
import { type BuiltInPipe, plainText } from './pipe.js'

export const lower: BuiltInPipe = (value, _, call) =>
  plainText(value, call).toLocaleLowerCase(call.locale.language)

export const upper: BuiltInPipe = (value, _, call) =>
  plainText(value, call).toLocaleUpperCase(call.locale.language)

export const title: BuiltInPipe = (value, _, call) =>
  titleCase(plainText(value, call), call.locale.language)

export const cut: BuiltInPipe = (value, part = '', call) =>
  plainText(value, call).replaceAll(part, '')

/** A year or an id, with no grouping. */
export const raw: BuiltInPipe = (value) => (isNumeric(value) ? String(value) : value)

/** One piece of a URL. Half a surrogate pair would make `encodeURIComponent` throw. */
export const url: BuiltInPipe = (value, _, call) =>
  encodeURIComponent(plainText(raw(value, _, call), call).replace(/[\ud800-\udfff]/gu, '\ufffd'))
