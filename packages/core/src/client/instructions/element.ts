import type { ELEMENT } from '../../bundle/code.js'
import type { ElementPart, MessagePart } from '../../messages/parts.js'
import { mapValues } from '../../records.js'
import type { Runner } from '../call.js'
import { run } from '../interpreter.js'
import { asText } from '../manners/text.js'

/** Only `$parts` comes here. */
export const element: Runner<typeof ELEMENT> = ([, tag, children, attributes, isMarkup], call) => {
  const part: ElementPart = {
    tag,
    attributes: mapValues(attributes, (code) => run(code, { ...call, manner: asText }) as string),
    children: run(children, call) as MessagePart[],
  }
  return [Object.defineProperty(part, '$markup', { value: !!isMarkup })]
}
