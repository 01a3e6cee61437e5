// From the prop `values` to the arguments of `$parts`, and from its results back to nodes.
import { isBag } from '../messages/arguments.js'

const NODE = /* @__PURE__ */ Symbol()

/**
 * A node among the arguments would be searched for named values, such as `type`. So it goes in a
 * box, whose only name is its position, which is where the `{0}` of ICU and vue-i18n looks.
 */
export function toArguments(values: unknown, isNode: (value: unknown) => boolean): unknown[] {
  return [values]
    .flat()
    .map((value, position) => (isNode(value) ? { [position]: value, [NODE]: value } : value))
}

/**
 * The nodes and texts in a value, which may be a list. Any other object, such as `values` itself
 * where a translator wrote `%1`, shows nothing, and never reaches the framework.
 */
export function contentOf<Node>(
  value: unknown,
  isNode: (value: unknown) => value is Node,
): (Node | string)[] {
  const unboxed = (value as { [NODE]?: Node } | null)?.[NODE] ?? value
  return [unboxed].flat(Infinity).flatMap((each): (Node | string)[] => {
    if (isNode(each)) return [each]
    return each == null || typeof each === 'boolean' || isBag(each) ? [] : [String(each)]
  })
}
