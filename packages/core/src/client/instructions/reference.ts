import type { REFERENCE } from '../../bundle/code.js'
import type { Runner } from '../call.js'
import { write } from '../interpreter.js'
import { find, rootOf } from '../key.js'

/** A bundle has this only for a reference that is sure to end soon. */
export const reference: Runner<typeof REFERENCE> = ([, keys], { key, args, manner }) =>
  write(find(rootOf(key), keys), args, manner.outside ?? manner)
