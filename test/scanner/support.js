import {
  keyTree,
  reachOfModule,
  reachOfModules,
  relativeResolver,
  scanModule,
} from '../../entries/internal.js'

const PATHS = 'a b c user.edit user.name errors.gone errors.late status status_open days'
export const tree = keyTree(PATHS.split(' ').map((path) => path.split('.')))

/** The kept paths in one line. `*` is the whole catalog. */
export const spell = ({ keep }) => keep.map((keys) => keys.join('.') || '*').join(' ')

export const reachOf = (code, file = 'a.jsx', options = {}) =>
  reachOfModule(scanModule(code, file, options), tree)

export const kept = (...args) => spell(reachOf(...args))

/** What each module of an application keeps, where it keeps anything. */
export function keptByFile(files) {
  const modules = Object.entries(files).map(([file, code]) => scanModule(code, file))
  const reaches = [...reachOfModules({ modules, resolve: relativeResolver(modules) }, tree)]
  return Object.fromEntries(
    reaches.map(([file, reach]) => [file, spell(reach)]).filter(([, keys]) => keys),
  )
}
