import { capitalize } from './capitalize.js'
import { default_if_none, empty_if_false, empty_if_true, pluralize, yesno } from './conditions.js'
import { date, datetime } from './dates.js'
import { join, list } from './lists.js'
import { currency, number } from './numbers.js'
import type { BuiltInPipe } from './pipe.js'
import { sprintf } from './sprintf.js'
import { cut, lower, raw, title, upper, url } from './text.js'

export const builtInPipes: Readonly<Record<string, BuiltInPipe>> = {
  capitalize,
  currency,
  cut,
  date,
  datetime,
  default_if_none,
  empty_if_false,
  empty_if_true,
  join,
  list,
  lower,
  number,
  pluralize,
  raw,
  sprintf,
  title,
  upper,
  url,
  yesno,
}
