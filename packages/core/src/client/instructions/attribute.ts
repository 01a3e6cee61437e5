import type { ATTRIBUTE } from '../../bundle/code.js'
import { escapeHtml } from '../../messages/html.js'
import { runsScript } from '../../messages/tags.js'
import type { Runner } from '../call.js'
import { run } from '../interpreter.js'

/** A link must not run script, and the quotes of trusted HTML must not end an attribute. */
export const attribute: Runner<typeof ATTRIBUTE> = ([, value, isLink], call) => {
  const text = run(value, call) as string
  if (isLink) return runsScript(text) ? '#' : text
  return text.replace(/["']/g, escapeHtml)
}
