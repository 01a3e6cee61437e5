import type { SEQUENCE } from '../../bundle/code.js'
import type { Runner } from '../call.js'
import { run } from '../interpreter.js'

export const sequence: Runner<typeof SEQUENCE> = ([, items], call) => {
  let written = call.manner.text('')
  for (const item of items) written = call.manner.join(written, run(item, call))
  return written
}
