import type { EXTRA } from '../../bundle/code.js'
import type { Runner, Written } from '../call.js'

/** A message's tree, which the extra `advanced` or `filters` renders. */
export const extra: Runner<typeof EXTRA> = ([, name, tree], call) =>
  call.key.reader.options[name]?.(tree as never, call as never) as Written
