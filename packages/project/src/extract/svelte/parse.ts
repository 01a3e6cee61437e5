// A component's template, scripts and style, from the tree of Svelte's parser.
import type { AST } from 'svelte/compiler'
import {
  type Attribute,
  attributeIn,
  type Block,
  type Code,
  type ElementNode,
  type Node,
  type Output,
  type Template,
  type Text,
} from '../markup/tree.js'
import type { SourceFile, Span } from '../reader.js'
import { roleOfName } from '../text/rules.js'
import { parse } from './compiler.js'
import { KEEPS_LINES, shownTexts } from './white-space.js'

type Child = AST.Fragment['nodes'][number]

export interface SvelteScript extends Span {
  lang: string
}

export interface SvelteFile {
  template: Template
  instance?: SvelteScript
  module?: SvelteScript
  /** The text of its `<style>`. */
  style?: string
  options: AST.SvelteOptions | null
}

/** ESTree's types do not say that its nodes have offsets. */
const spanOf = (node: object): Span => {
  const { start, end } = node as Span
  return { start, end }
}

const withinBraces = ({ start, end }: Span): Code => ({ start: start + 1, end: end - 1 })

/** These act when the block that they stand in comes and goes, and a snippet is a block of its own. */
const ANIMATES = /^(?:Transition|Animate)Directive$/
const COMPONENT = /^(?:Component|Svelte(?:Component|Self))$/

export function parseSvelte(source: SourceFile): SvelteFile {
  const { text } = source
  const root = parse(source)
  const style = root.css ? text.slice(root.css.content.start, root.css.content.end) : undefined
  const declarations: Span[] = []
  const declare = (...patterns: (object | null | undefined)[]) =>
    declarations.push(...patterns.flatMap((each) => (each ? spanOf(each) : [])))

  const outputOf = (tag: Span): Output => ({
    type: 'output',
    ...spanOf(tag),
    code: withinBraces(tag),
  })
  const textOf = (node: AST.Text, shown = node.data): Text => ({
    type: 'text',
    ...spanOf(node),
    text: shown,
  })

  function attributeOf(node: AST.ElementLike['attributes'][number]): Attribute {
    const span = spanOf(node)
    if (node.type === 'Attribute') {
      const pieces = node.value === true ? [] : [node.value].flat()
      const value = pieces.map((each) => {
        if (each.type === 'Text') return textOf(each)
        // In `{name}`, the tag has no braces of its own.
        return { ...outputOf(each), ...(text[each.start] !== '{' && { code: spanOf(each) }) }
      })
      // `--label` sets a property of CSS.
      return {
        ...span,
        name: node.name,
        value,
        role: node.name.startsWith('--') ? 'code' : undefined,
      }
    }
    if (node.type === 'LetDirective') declare(node)
    const mayHoldText = /^(?:OnDirective|UseDirective|SpreadAttribute|AttachTag)$/.test(node.type)
    const expression = mayHoldText && 'expression' in node && node.expression
    // The name of a directive may be a variable too.
    const name = { type: 'output' as const, ...span, code: { ...span, isOpaque: true } }
    const own = node.type === 'UseDirective' ? roleOfName(node.name) : 'unknown'
    return {
      ...span,
      name: node.type,
      role: own,
      value: [expression ? { ...name, code: spanOf(expression), ...span } : name],
    }
  }

  function elementOf(node: AST.ElementLike, isKept: boolean): ElementNode {
    const span = spanOf(node)
    const attributes = node.attributes.map(attributeOf)
    const attribute = attributeIn(attributes)
    const { nodes } = node.fragment
    const isFixed =
      attribute('slot') !== undefined || node.attributes.some(({ type }) => ANIMATES.test(type))
    const isWhole = node.attributes.some(({ type }) => /^(?:Let|Bind)Directive$/.test(type))
    const looks = `${attribute('class')} ${attribute('style')}`
    return {
      type: 'element',
      ...span,
      name: node.name,
      isComponent: COMPONENT.test(node.type),
      attributes,
      attribute,
      children: nodesOf(node.fragment, isKept || KEEPS_LINES.test(looks)),
      content: nodes[0] && { start: nodes[0].start, end: (nodes.at(-1) as Child).end },
      hold: isFixed ? 'fixed' : isWhole ? 'whole' : undefined,
    }
  }

  function blockOf(node: Child, isKept: boolean): Block {
    const block = (
      name: string | undefined,
      codes: (object | null | undefined)[],
      ...fragments: (AST.Fragment | null | undefined)[]
    ): Block => ({
      type: 'block',
      ...spanOf(node),
      name,
      codes: codes.flatMap((each) => (each ? spanOf(each) : [])),
      branches: fragments.flatMap((each) => (each ? [nodesOf(each, isKept)] : [])),
    })
    switch (node.type) {
      case 'IfBlock':
        return {
          ...block('choice', [node.test], node.consequent, node.alternate),
          test: spanOf(node.test),
        }
      case 'EachBlock':
        // The index has no node, so this takes the rest of the opening tag.
        declare({ start: spanOf(node.expression).end, end: node.body.nodes[0]?.start ?? node.end })
        return block('list', [node.expression], node.body, node.fallback)
      case 'AwaitBlock':
        declare(node.value, node.error)
        return block('result', [node.expression], node.pending, node.then, node.catch)
      case 'KeyBlock':
        return block('value', [node.expression], node.fragment)
      case 'SnippetBlock':
        declare(node.expression, ...node.parameters)
        return block(undefined, [], node.body)
      case 'RenderTag':
        return block('content', [node.expression])
      case 'HtmlTag':
        return { ...block('html', []), codes: [{ ...spanOf(node.expression), isOpaque: true }] }
      case 'ConstTag':
      case 'DeclarationTag': {
        const start = text.indexOf(node.declaration.kind, node.start)
        declare(...node.declaration.declarations.map(({ id }) => id))
        return block(undefined, [{ start, end: node.end - 1 }])
      }
      default:
        return block(undefined, [])
    }
  }

  /** @param isKept Whether a style shows the line breaks in it. */
  function nodesOf({ nodes }: AST.Fragment, isKept: boolean): Node[] {
    const own = nodes.filter(({ type }) => type !== 'Comment')
    const shown = shownTexts(
      own,
      root.options?.preserveWhitespace ? 'all' : isKept ? 'lines' : 'words',
    )
    return own.map((node, at): Node => {
      if (node.type === 'Text') return textOf(node, shown[at])
      if (node.type === 'ExpressionTag') return outputOf(node)
      return 'attributes' in node ? elementOf(node, isKept) : blockOf(node, isKept)
    })
  }

  function scriptOf(script: AST.Script | null): SvelteScript | undefined {
    if (!script) return undefined
    const opening = script.attributes.at(-1)?.end ?? script.start
    const lang = attributeIn(script.attributes.map(attributeOf))('lang') || 'js'
    const span = {
      start: text.indexOf('>', opening) + 1,
      end: text.lastIndexOf('</', script.end - 1),
    }
    return { ...span, lang: lang === 'typescript' ? 'ts' : lang }
  }

  const nodes = nodesOf(root.fragment, KEEPS_LINES.test(style ?? ''))
  const { options, instance, module } = root
  return {
    template: { nodes, declarations },
    instance: scriptOf(instance),
    module: scriptOf(module),
    style,
    options,
  }
}
