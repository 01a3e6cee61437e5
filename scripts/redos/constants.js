// Works out the text of an expression that is built from constants, also across files.
import { resolveImport } from '../modules.js'
import { walk } from '../syntax.js'

/** Stands for a part that is known only at run time, so that the rest can still be analysed. */
export const UNKNOWN = '\uE000'

/** The nearest `const` of this name above a use, which is right unless a parameter shadows it. */
function findConstant(tree, name, before) {
  let found
  walk(tree.program, (node, parent) => {
    const isMatch = node.type === 'VariableDeclarator' && node.id.name === name
    if (isMatch && parent.kind === 'const' && (!found || node.end <= before)) found = node.init
  })
  return found
}

function findImport(tree, name) {
  for (const { type, specifiers, source } of tree.program.body) {
    const specifier = type === 'ImportDeclaration' && specifiers.find((s) => s.local.name === name)
    if (specifier) return { id: source.value, name: specifier.imported?.name }
  }
}

/** Gives a string, a number, a RegExp or an array of them. */
export function evaluate(node, file, sources, above = []) {
  if (!node || above.includes(node)) return UNKNOWN
  const below = (child, where = file) => evaluate(child, where, sources, [...above, node])
  const fill = ({ quasis, expressions }, form) =>
    quasis.map(({ value }, at) => (at ? below(expressions[at - 1]) : '') + value[form]).join('')

  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
      return node.value
    case 'RegExpLiteral':
      return new RegExp(node.pattern, node.flags)
    case 'TemplateLiteral':
      return fill(node, 'cooked')
    case 'TaggedTemplateExpression':
      return (node.tag.property ?? node.tag).name === 'raw' ? fill(node.quasi, 'raw') : UNKNOWN
    case 'BinaryExpression':
      return node.operator === '+' ? below(node.left) + below(node.right) : UNKNOWN
    case 'ArrayExpression':
      return node.elements.map((element) => below(element))
    case 'TSAsExpression':
      return below(node.expression)
    case 'MemberExpression':
      return (node.property.name === 'source' && below(node.object).source) || UNKNOWN
    case 'NewExpression':
      return node.callee.name === 'RegExp' ? new RegExp(below(node.arguments[0])) : UNKNOWN
    case 'CallExpression': {
      const list = node.callee.property?.name === 'join' && below(node.callee.object)
      return Array.isArray(list) ? list.join(below(node.arguments[0])) : UNKNOWN
    }
    case 'Identifier': {
      const imported = findImport(sources.get(file), node.name)
      if (!imported) return below(findConstant(sources.get(file), node.name, node.start))
      const other = resolveImport(imported.id, file)
      if (!sources.has(other)) return UNKNOWN
      return below(findConstant(sources.get(other), imported.name, 0), other)
    }
    default:
      return UNKNOWN
  }
}
