// A component, from the parser of Svelte's compiler.
import type { AST } from 'svelte/compiler'
import { loadCompiler, syntaxError } from '../markup/compiler.js'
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

/** A comment, or a script or a style with its content. A start tag has at most 200 attributes. */
const SECTION =
  /<!--.*?(?:-->|$)|(?<=^|\n|<\/script>)[ \t]{0,80}(<(script|style)\b(?:"[^"]{0,999}"|'[^']{0,999}'|[^"'>]){0,200}(?<!\/)>)(.*?)(?=<\/\2\s{0,80}>|$)/gs

/** ESTree's types do not say that its nodes have offsets. */
const spanOf = (node: object): Span => {
  const { start, end } = node as Span
  return { start, end }
}

const withinBraces = ({ start, end }: Span): Code => ({ start: start + 1, end: end - 1 })

/** These act when the block that they stand in comes and goes, and a snippet is a block of its own. */
const ANIMATES = /^(?:Transition|Animate)Directive$/
const COMPONENT = /^(?:Component|Svelte(?:Component|Self))$/

function parse({ path, text }: SourceFile): AST.Root {
  const svelte = loadCompiler(
    path,
    'svelte',
    [5, 0],
    'svelte/compiler',
  ) as typeof import('svelte/compiler')
  // A preprocessor may be needed for these, and the scripts are parsed apart.
  const markup = text.replace(SECTION, (all, opening?: string, _?: string, content = '') =>
    opening ? all.slice(0, all.length - content.length) + content.replace(/[^\n]/g, ' ') : all,
  )
  try {
    return svelte.parse(markup, { modern: true })
  } catch (error) {
    const { message, position } = error as { message: string; position?: number[] }
    throw syntaxError(message.split('\n', 1)[0] as string, position?.[0])
  }
}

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
      return { ...span, name: node.name, value }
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
