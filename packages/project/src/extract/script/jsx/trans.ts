import type { Span } from '../../reader.js'
import { objectOf, type Sentence } from '../../sentence.js'
import type { ScriptContext } from '../context.js'
import { startsLine } from '../layout.js'

const LINE_WIDTH = 100

/** The element that shows a message with tags, or with values that may be elements. */
export function transOf(
  message: string,
  { variables, tags }: Sentence,
  span: Span,
  script: ScriptContext,
  isInline: boolean,
): string {
  const name = script.addImport('Trans', 't18n/react', { alias: 'T18nTrans' })
  const objects = Object.entries({ values: variables, tags }).filter(
    ([, members]) => members.length,
  )
  const props = objects.map(([prop, members]) => `${prop}={${objectOf(members)}}`)
  const line = `<${name} ${[`of={${message}}`, ...props].join(' ')} />`
  const outer = script.indentAt(span.start)
  const fits = (code: string, indent: string) =>
    indent.length + code.length <= LINE_WIDTH && !code.includes('\n')
  if (isInline || fits(line, outer) || !startsLine(script.source.text, span.start)) return line

  const indent = outer + script.style.indent
  const lines = objects.map(([prop, members], at) => {
    if (fits(props[at] as string, indent)) return props[at]
    const own = members.map(
      (member) => `\n${indent}${script.style.indent}${objectOf([member]).slice(2, -2)},`,
    )
    return `${prop}={{${own.join('')}\n${indent}}}`
  })
  return `<${name}${[`of={${message}}`, ...lines].map((each) => `\n${indent}${each}`).join('')}\n${outer}/>`
}

/** The choice between two such elements, each on a line of its own. */
export function choiceOf(
  test: string,
  yes: string,
  no: string,
  span: Span,
  script: ScriptContext,
): string {
  const outer = `\n${script.indentAt(span.start)}`
  const inner = outer + script.style.indent
  return `${test} ? (${inner}${yes}${outer}) : (${inner}${no}${outer})`
}
