import { nameOf, type Syntax, unwrap } from '@t18n/build/scanner/syntax.js'
import type { Element } from '../../text/rules.js'
import { namesIn, type Path } from '../path.js'

export function elementOf({ openingElement }: Syntax): Element {
  const tag: Syntax | undefined = openingElement?.name
  const name = tag ? (tag.object ? namesIn(tag).join('.') : nameOf(tag)) : ''
  return {
    // `motion.div` is a div.
    name: name.replace(/^\w+\.(?=[a-z])/, ''),
    isComponent: /^[A-Z]|\.[A-Z]/.test(name),
    attribute(wanted) {
      const found = (openingElement?.attributes as Syntax[] | undefined)?.find(
        (each) => each.name && nameOf(each.name) === wanted,
      )
      const value = found?.value && unwrap(found.value)
      return found && (value?.type === 'StringLiteral' ? value.value : '')
    },
  }
}

/** Whether the element shows a message of ours or of another library. */
export function isTranslated({ node }: Path): boolean {
  return /^(?:(?:t18n)?Trans|T18nTrans|Translate|Formatted[A-Z]\w+|Plural)$/.test(
    elementOf(node).name,
  )
}

/** Whether an element's text is also the value that a form sends. */
export function sendsItsText(element: Path | undefined): boolean {
  if (!element) return false
  const { name, attribute } = elementOf(element.node)
  return /(?:^o|O)ption$/.test(name) && attribute('value') === undefined
}
