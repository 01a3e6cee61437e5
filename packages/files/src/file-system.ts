import { T18nError } from '@t18n/locales'

/**
 * `node:fs`. A worker that imported it would not even start on Cloudflare, which has the module
 * only at recent compatibility dates, though it may never open a folder.
 */
export function fs(): typeof import('node:fs') {
  const found = process.getBuiltinModule('node:fs')
  if (found) return found
  const message =
    'This host has no file system. Run "t18n compile --out compiled", and pass the default ' +
    'export of compiled/index.js in place of the folder.'
  throw new T18nError('INVALID_OPTION', message)
}
