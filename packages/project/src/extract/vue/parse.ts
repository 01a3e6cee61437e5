// A single-file component, from the parser that Vue's compiler uses.
import type * as Vue from '@vue/compiler-dom'
import { loadCompiler, syntaxError } from '../markup/compiler.js'
import {
  type Attribute,
  attributeIn,
  type Block,
  type Code,
  type ElementNode,
  type Node,
  type Template,
} from '../markup/tree.js'
import type { SourceFile, Span } from '../reader.js'
import { type Role, roleOfName } from '../text/rules.js'

/** One of the elements at the top of the file. */
export interface Section extends Span {
  name: string
  attribute(name: string): string | undefined
}

const spanOf = ({ loc }: { loc: Vue.SourceLocation }): Span => ({
  start: loc.start.offset,
  end: loc.end.offset,
})

/** The directives that make an element work otherwise if it gets its children from `Trans`. */
const KEEPS_CHILDREN = /^(?:slot|once|memo|html|text)$/
/** Vue's own directives, but for those whose code may hold a text. */
const TAKES_CODE = /^(?:if|else-if|show|model|html|memo|t)$/

export function parseVue({ path, text }: SourceFile): { sections: Section[]; template: Template } {
  const vue = loadCompiler(path, 'vue', [3, 4], '@vue/compiler-dom') as typeof Vue
  const root = vue.parse(text, {
    parseMode: 'sfc',
    // A production build has none, and joins the texts around them.
    comments: false,
    onError({ message, loc }) {
      throw syntaxError(message, loc?.start.offset)
    },
  })
  const declarations: Span[] = []
  const isElement = (node: Vue.TemplateChildNode): node is Vue.ElementNode =>
    node.type === vue.NodeTypes.ELEMENT
  const directive = (node: Vue.TemplateChildNode, name: string | RegExp) =>
    isElement(node) ? vue.findDir(node, name, true) : undefined

  function codeOf(expression: Vue.ExpressionNode): Code {
    const { content, loc } = expression as Vue.SimpleExpressionNode
    return { ...spanOf(expression), isOpaque: content !== loc.source }
  }

  function attributeOf(prop: Vue.AttributeNode | Vue.DirectiveNode): Attribute[] {
    const span = spanOf(prop)
    if (prop.type === vue.NodeTypes.ATTRIBUTE) {
      const { name, value } = prop
      const texts = value ? [{ type: 'text' as const, ...spanOf(value), text: value.content }] : []
      return [{ ...span, name, value: texts }]
    }
    if (prop.name === 'slot' && prop.exp) declarations.push(spanOf(prop.exp))
    if (prop.name === 'slot' || prop.name === 'for') return []
    const argument = prop.arg && vue.isStaticExp(prop.arg) ? prop.arg.content : undefined
    const code = prop.exp && codeOf(prop.exp)
    const value = code ? [{ type: 'output' as const, ...code, code }] : []
    if (prop.name === 'bind' && argument) return [{ ...span, name: argument, value }]
    return [{ ...span, name: prop.name, value, role: roleOfDirective(prop.name) }]
  }

  function elementOf(node: Vue.ElementNode): ElementNode {
    const span = spanOf(node)
    const attributes = node.props.flatMap(attributeOf)
    const isComponent = node.tagType === vue.ElementTypes.COMPONENT
    const name = isComponent ? pascalCase(node.tag) : node.tag
    const lastProp = node.props.at(-1)
    const start = text.indexOf('>', lastProp ? spanOf(lastProp).end : span.start) + 1
    const isWhole =
      attributes.some((each) => each.name === 'key') || directive(node, KEEPS_CHILDREN)
    const isSlot = node.tag === 'template' && directive(node, 'slot')
    return {
      type: 'element',
      ...span,
      name,
      isComponent,
      attributes,
      attribute: attributeIn(attributes),
      children: nodesOf(node.children),
      content: { start, end: text.lastIndexOf('<', span.end - 1) },
      hold: isSlot ? 'fixed' : isWhole ? 'whole' : undefined,
      // The parser keeps no trace of `v-pre`.
      isRaw: /\sv-pre[\s/>]/.test(text.slice(span.start, start)) || name === 'I18nT',
    }
  }

  /** A loop, or a chain of `v-if` and `v-else`. */
  function blockOf(chain: Vue.ElementNode[]): Block {
    const elements = chain.map(elementOf)
    const loops = chain.flatMap((each) => directive(each, 'for') ?? [])
    const codes = loops.flatMap(({ exp, forParseResult: loop }) => {
      if (!exp || !loop) return []
      declarations.push({ start: spanOf(exp).start, end: spanOf(loop.source).start })
      return { ...spanOf(loop.source), isOpaque: codeOf(exp).isOpaque }
    })
    const isBare = (each: ElementNode) => each.name === 'template' && !each.hold
    const tests = chain.map((each) => directive(each, /^(?:else-)?if$/)?.exp)
    const [test, other] = tests
    const isChoice = test && !other && !loops.length && elements.every(isBare)
    // The condition of a <template> is all that there is to it.
    const bareTests = tests.filter((each, at) => each && isBare(elements[at] as ElementNode))
    return {
      type: 'block',
      start: spanOf(chain[0] as Vue.ElementNode).start,
      end: spanOf(chain.at(-1) as Vue.ElementNode).end,
      name: loops.length ? 'list' : 'choice',
      codes: [
        ...codes,
        ...bareTests.map((each) => ({ ...spanOf(each as Vue.Node), isOpaque: true })),
      ],
      branches: elements.map((each) => (isBare(each) ? each.children : [each])),
      test: isChoice ? codeOf(test) : undefined,
    }
  }

  function nodesOf(children: Vue.TemplateChildNode[]): Node[] {
    const groups: Vue.TemplateChildNode[][] = []
    for (const child of children) {
      if (!directive(child, /^else/)) groups.push([child])
      else {
        // The compiler drops the white space between two branches.
        if (groups.at(-1)?.[0]?.type === vue.NodeTypes.TEXT) groups.pop()
        groups.at(-1)?.push(child)
      }
    }
    return groups.flatMap((group): Node | [] => {
      const node = group[0] as Vue.TemplateChildNode
      if (directive(node, /^(?:if|for)$/) || group.length > 1)
        return blockOf(group.filter(isElement))
      if (isElement(node)) return elementOf(node)
      if (node.type === vue.NodeTypes.TEXT)
        return { type: 'text', ...spanOf(node), text: node.content }
      if (node.type !== vue.NodeTypes.INTERPOLATION) return []
      return { type: 'output', ...spanOf(node), code: codeOf(node.content) }
    })
  }

  const elements = root.children.filter(isElement)
  // As in a file that is not UTF-8.
  if (text.trim() && !elements.some(({ tag }) => tag === 'template' || tag === 'script')) {
    throw syntaxError('It has no <template> and no <script>')
  }
  const sections = elements.map((element): Section => {
    const loc = element.innerLoc ?? { ...element.loc, start: element.loc.end }
    const attribute = attributeIn(element.props.flatMap(attributeOf))
    return { ...spanOf({ loc }), name: element.tag, attribute }
  })
  const at = sections.findIndex(
    ({ name, attribute }) => name === 'template' && isHtml(attribute('lang')),
  )
  return { sections, template: { nodes: nodesOf(elements[at]?.children ?? []), declarations } }
}

export const isHtml = (lang: string | undefined): boolean => !lang || lang === 'html'

const pascalCase = (tag: string): string =>
  tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())

function roleOfDirective(name: string): Role {
  if (name === 'text') return 'content'
  if (name === 'on' || name === 'bind') return 'unknown'
  return TAKES_CODE.test(name) ? 'code' : roleOfName(name)
}
