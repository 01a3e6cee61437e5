// Reads and adds to the objects and the `setup` of a component's options.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { startsLine } from '../script/layout.js'
import { child, children, inner, isFunction, items, keyName, type Path } from '../script/path.js'
import type { Script } from '../script/script.js'

export const propertyOf = (object: Path, name: string): Path | undefined =>
  items(object, 'properties').find(({ node }) => node.key && keyName(node) === name)

export const valueIn = (property: Path): Path =>
  property.node.value ? inner(child(property, 'value')) : property

/** What a function returns, apart from the functions in it. */
export function resultsOf(path: Path): (Path | undefined)[] {
  return children(path).flatMap((each) => {
    if (each.node.type !== 'ReturnStatement') return isFunction(each.node) ? [] : resultsOf(each)
    return each.node.argument ? inner(child(each, 'argument')) : undefined
  })
}

/** The indent of what stands in an object or a block, if that has lines of its own. */
function indentIn({ node }: Path, script: Script): string | undefined {
  const [first]: Syntax[] = node.properties ?? node.body
  if (!first) return script.indentAt(node.start) + script.style.indent
  return startsLine(script.source.text, first.start) ? script.indentAt(first.start) : undefined
}

/** Adds the members that an object lacks: after one of its own, or else first. */
export function addMembers(script: Script, object: Path, members: string[], after?: Path): void {
  const { code } = script.source
  const { start, end, properties } = object.node
  const added = members.filter((member) => !propertyOf(object, member))
  if (!added.length) return
  const isShort = !properties.length && !added.some((member) => member.includes('\n'))
  const indent = isShort ? undefined : indentIn(object, script)
  const gap = indent === undefined ? ' ' : `\n${indent}`
  const list = added.map((member) => gap + member.replaceAll('\n', `\n${indent ?? ''}`)).join(',')
  if (after) code.appendLeft(after.node.end, `,${list}`)
  else if (properties.length) code.appendLeft(start + 1, `${list},`)
  else code.appendLeft(end - 1, isShort ? `${list} ` : `${list},\n${script.indentAt(start)}`)
}

/** Adds a first statement to a block, and a last one. */
export function addStatements(script: Script, block: Path, first?: string, last?: string): void {
  const { code } = script.source
  const { start, body } = block.node
  const indent = indentIn(block, script)
  const isOnOneLine = indent === undefined
  const gap = `\n${indent ?? script.indentAt(start) + script.style.indent}`
  if (first) code.appendLeft(start + 1, `${gap}${first}${isOnOneLine ? gap : ''}`)
  if (last) code.appendLeft(body.at(-1)?.end ?? start + 1, gap + last)
}
