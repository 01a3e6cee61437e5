import type { VARIANTS } from '../../bundle/code.js'
import type { Runner } from '../call.js'
import { run } from '../interpreter.js'
import { asMarkup } from '../manners/html.js'

/** A message with tags, which a bundle has once as a string and once as elements. */
export const variants: Runner<typeof VARIANTS> = ([, string, elements, isHtml], call) => {
  if (call.manner.gives === 'parts') return run(elements, call)
  return run(string, isHtml ? { ...call, manner: asMarkup } : call)
}
