// Each export is a pipe of that name. The client has `upper`, `number` and their like in itself.
import * as capitals from '../../pipes/capitalize.js'
import * as conditions from '../../pipes/conditions.js'
import * as dates from '../../pipes/dates.js'
import * as lists from '../../pipes/lists.js'
import * as numbers from '../../pipes/numbers.js'
import * as printf from '../../pipes/sprintf.js'
import * as text from '../../pipes/text.js'
import type { ClientPipe } from '../types.js'
import { forClient } from './reader.js'

export const default_if_none: ClientPipe = forClient(conditions.default_if_none)
export const empty_if_false: ClientPipe = forClient(conditions.empty_if_false)
export const empty_if_true: ClientPipe = forClient(conditions.empty_if_true)
export const pluralize: ClientPipe = forClient(conditions.pluralize)
export const yesno: ClientPipe = forClient(conditions.yesno)
export const date: ClientPipe = forClient(dates.date)
export const join: ClientPipe = forClient(lists.join)
export const list: ClientPipe = forClient(lists.list)
export const currency: ClientPipe = forClient(numbers.currency)
export const cut: ClientPipe = forClient(text.cut)
export const title: ClientPipe = forClient(text.title)
export const url: ClientPipe = forClient(text.url)
export const capitalize: ClientPipe = forClient(capitals.capitalize)
export const sprintf: ClientPipe = forClient(printf.sprintf)
