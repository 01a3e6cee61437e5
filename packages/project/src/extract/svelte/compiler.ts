import type { AST } from 'svelte/compiler'
import { loadCompiler, syntaxError } from '../markup/compiler.js'
import type { SourceFile } from '../reader.js'

/** A comment, or a script or a style with its content. A start tag has at most 200 characters or values. */
const SECTION =
  /<!--.*?(?:-->|$)|(?<=^|\n|<\/script>)[ \t]{0,80}(<(script|style)\b(?:"[^"]{0,999}"|'[^']{0,999}'|[^"'>]){0,200}(?<!\/)>)(.*?)(?=<\/\2\s{0,80}>|$)/gs

export function parse({ path, text }: SourceFile): AST.Root {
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
