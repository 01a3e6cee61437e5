// A `t` of ours that the code has already.
import { isHolder } from '@t18n/build/scanner/syntax.js'
import { above, keyName, lastName, type Path } from '../path.js'
import { bindingOf, isWithin, sourceOf } from '../scope.js'

function isOurs(binding: Path): boolean {
  if (binding.node.typeAnnotation?.typeAnnotation.typeName?.name === 'Translations') return true
  const { parent } = binding
  const declarator = above(binding, ({ node }) => node.type === 'VariableDeclarator')
  const value = declarator?.node.init
  const isPicked = parent?.node.type === 'ObjectProperty' && keyName(parent.node) === 't'
  if (!value || !isPicked || parent.parent?.node !== declarator.node.id || !isHolder(value))
    return false
  // Other libraries have a `useI18n` too.
  const name = lastName(value)
  return /^req/.test(name) || /^t18n\b/.test(sourceOf(bindingOf(name, declarator)) ?? '')
}

/** Its name, if it is declared before this place, and within `around` if that is given. */
export function ownT(place: Path, around?: Path): string | undefined {
  return ['t', 'translate'].find((name) => {
    const binding = bindingOf(name, place)
    if (!binding || binding.node.start > place.node.start) return false
    return (!around || isWithin(binding, around)) && isOurs(binding)
  })
}
