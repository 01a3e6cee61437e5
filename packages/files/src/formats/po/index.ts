import type { Format } from '../format.js'
import { declaredCharset } from './charset.js'
import { readEntries } from './entries.js'
import { PoReader } from './reader.js'

export const poFormat: Format = {
  read: (source, context) => new PoReader(source, context, false).read(),

  locator(source) {
    const offsets = new Map<string, number>()
    const remember = (path: string[], offset: number) => offsets.set(path.join('\x04'), offset)
    for (const { msgctxt, msgid, offset } of readEntries(source)) {
      if (msgctxt) remember([msgctxt, msgid], offset)
      if (msgctxt && !offsets.has(msgctxt)) remember([msgctxt], offset)
      if (!msgctxt || !offsets.has(msgid)) remember([msgid], offset)
    }
    return ([first = '', second]) =>
      offsets.get(`${first}\x04${second}`) ??
      offsets.get(`${second}\x04${first}`) ??
      offsets.get(first)
  },

  declaredCharset,
}

/** A template whose name has a locale, such as `en.pot`, gives that locale the msgids as its texts. */
export const potFormat: Format = {
  ...poFormat,
  read: (source, context) => new PoReader(source, context, true).read(),
}
