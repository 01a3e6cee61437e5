// A key leaves a branch that an alias or a namespace stands for, and other keys stay behind. Its
// use then needs another way to the top.
import { namespaceIn } from '@t18n/build/scanner/flow/messages.js'
import type { Naming, Span } from '@t18n/build/scanner/namings/naming.js'
import { Brackets } from '@t18n/build/scanner/templates/brackets.js'
import { indentAt } from '@t18n/files/formats/editing/indent.js'
import { lineStart, type Splice } from '@t18n/files/formats/editing/splice.js'
import type { Path } from '../refactoring.js'
import { escaped } from './quoting.js'
import { accessorOf, accessors, propertyOf, propertyText, type Run } from './spelling.js'

/** At most 200 characters, such as `t`, `this.$t` or `t.shop`. */
const CHAIN = /^[\p{ID_Start}$_][\p{ID_Continue}$.?!]{0,200}$/u
/** What a declaration has before its value. At most 200 characters are looked at. */
const DECLARED = /\b(?:const|let|var)\s+[\w$]+\s*(?::[^=;]*)?=\s*$/
/** The value of a pattern, up to the end of its statement. At most 300 characters are looked at. */
const SOURCE =
  /^(\s*=\s*)([\p{ID_Continue}$.?!]+(?:\[["'][^"'\]]*["']\][\p{ID_Continue}$.?!]*)*)(?=\s*(?:;|$|-?%>|<\/)|[ \t]*(?:\/\/.*)?\n\s*[^\s).,?|&])/u
/** `const t = useTranslations('cart')` on a line of its own. At most 300 characters are looked at. */
const HOOK = /^(\s*const\s+)([\w$]+)\s*=\s*(?:await\s+)?(?:use|get)Translations\(.*\);?$/

/** The expression that a key is read from, if it is a plain one that a declaration has. */
function baseOf(naming: Naming): string | undefined {
  const { module, start } = naming.span as Span
  if (naming.form === 'pattern') return sourceOf(naming, true)?.chain
  const { at } = naming.site
  if (naming.form !== 'member' || at > start) return
  const base = module.text.slice(at, accessorOf(naming).start).trim()
  const before = module.text.slice(Math.max(0, at - 200), at)
  const isDeclared = DECLARED.test(before) || /\}\s*=\s*$/.test(before)
  return isDeclared && CHAIN.test(base) ? base : undefined
}

/** The value of the declaration that has a property in its pattern, and where that ends. */
function sourceOf(
  { span, patternEnd = 0 }: Naming,
  isOutermost: boolean,
): { chain: string; end: number } | undefined {
  const { text } = (span as Span).module
  const brackets = new Brackets(text)
  for (let at = patternEnd; at < text.length && !')];'.includes(text[at] as string); ) {
    if (text[at] === '}') {
      const [, lead = '', chain] = SOURCE.exec(text.slice(at + 1, at + 300)) ?? []
      if (chain) return { chain, end: at + 1 + lead.length + chain.length }
      if (isOutermost) return
    }
    at = '([{'.includes(text[at] as string) ? (brackets.closingOf(at) ?? text.length) : at + 1
  }
}

/** Whether a variable may be another one at the end of some code than at its start. */
function mayBeHidden(code: string, name: string): boolean {
  for (const { 0: word, index } of code.matchAll(/[\w$]+/g)) {
    if (word !== name || code[index - 1] === '.') continue
    const [before, after] = [
      code.slice(Math.max(0, index - 2), index),
      code[index + word.length] ?? '',
    ]
    // It is read, or is the prop in `t={t}`.
    if (!'.(?['.includes(after) && before !== '={' && !code.startsWith('={', index + word.length))
      return true
  }
  return false
}

/**
 * `cart.total()` becomes `t.checkout.sum()`, and `{ total }` gets a declarator of its own.
 *
 * @param head Names the first key that changes.
 * @param keys What is to stand for the keys from there on.
 */
export function fromAlias(head: Naming, run: Run, keys: Path): Splice[] | undefined {
  const tip = run.at(-1) as Naming
  if (!head.span || !tip.span || head.span.module !== tip.span.module) return
  const { module } = tip.span
  const base = baseOf(head)
  const since = head.form === 'pattern' ? sourceOf(head, true)?.end : head.span.end
  if (
    !base ||
    mayBeHidden(module.text.slice(since, tip.site.at), base.split(/[.?![]/, 1)[0] as string)
  )
    return
  if (tip.form === 'member' && run[0].span) {
    const alias = module.text.slice(tip.site.at, accessorOf(run[0]).start).trim()
    const chain = accessors(module, tip.site.at, keys)
    return chain && CHAIN.test(alias)
      ? [{ start: tip.site.at, end: accessorOf(tip).end, text: base + chain }]
      : undefined
  }
  const source = tip.form === 'pattern' ? sourceOf(tip, false) : undefined
  if (!source) return
  const { start, end, rest } = propertyOf(tip)
  const own = propertyText(module, start, keys.at(-1) as string, rest)
  const chain = accessors(module, start, keys.slice(0, -1))
  if (own === undefined || chain === undefined) return
  const comma = /^\s*,\s*/.exec(module.text.slice(end))?.[0]
  const before = module.text.slice(0, start).trimEnd()
  const gap = comma
    ? { start, end: end + comma.length }
    : { start: before.endsWith(',') ? before.length - 1 : start, end }
  return [
    { ...gap, text: '' },
    { start: source.end, end: source.end, text: `, { ${own} } = ${base}${chain}` },
  ]
}

/**
 * `t('total')` becomes i18next's `t('checkout:sum')`, or gets a second hook of next-intl.
 *
 * @param to The whole new path.
 */
export function fromNamespace(tip: Naming, to: Path, hasNamespaces: boolean): Splice[] | undefined {
  const { literal, span, site } = tip
  if (!literal || !span || literal.isIndirect || tip.form !== 'path') return
  let first = tip
  for (let above: Naming | undefined = tip; above?.literal === literal; [above] = above.above)
    first = above
  const [scope, ...others] = first.above
  if (!scope?.literal || others.length) return
  const { module } = span
  const inPlace = (path: string): Splice[] | undefined => {
    const text = escaped(module, literal.start, path)
    return text === undefined ? undefined : [{ start: literal.start, end: span.end, text }]
  }
  if (tip.library === 'i18next') {
    const isPrefix =
      scope.keys.length > 1 ||
      /keyPrefix\W{1,5}$/.test(scope.literal.module.text.slice(0, scope.literal.start).slice(-20))
    const key = `${to[0]}:${to.slice(1).join('.')}`
    const canName = hasNamespaces && !isPrefix && to.length > 1 && namespaceIn(key) === to[0]
    return canName ? inPlace(key) : undefined
  }
  const hook =
    tip.library && scope.literal.module === module
      ? secondHook(scope.literal, site.at, to.slice(0, -1))
      : undefined
  const key = hook && inPlace(to.at(-1) as string)
  return key && [...hook, ...key]
}

/** @param call Where the `t` of that namespace is called. */
function secondHook(namespace: Span, call: number, branch: Path): Splice[] | undefined {
  const { text } = namespace.module
  const [start, end] = [lineStart(text, namespace.start), text.indexOf('\n', namespace.end)]
  const [, lead = '', variable = ''] =
    HOOK.exec(text.slice(start, Math.min(end, start + 300))) ?? []
  const path = escaped(namespace.module, namespace.start, branch.join('.'))
  if (!variable || !path || /^[\w$]+/.exec(text.slice(call))?.[0] !== variable) return
  // A function that is handed this `t` may call it so too, and lies outside the hook's block.
  const { length } = indentAt(text, start)
  const lines = text.slice(end + 1, call + 1).split('\n')
  if (call < end || lines.some((line) => line.trim() && indentAt(line, 0).length < length)) return
  const words = (branch.at(-1) as string).split(/[^\p{L}\p{N}]/u)
  const name = `t${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')}`
  const line =
    lead +
    name +
    text.slice(start + lead.length + variable.length, namespace.start) +
    path +
    text.slice(namespace.end, end)
  const renamed = { start: call, end: call + variable.length, text: name }
  if (lines.includes(line)) return [renamed]
  // The name may be that of the same hook in another function, and must be nothing else's.
  const isTaken = text
    .split('\n')
    .some(
      (each) => each.trim() !== line.trim() && new RegExp(`\\b${name}\\b(?![(.])`, 'u').test(each),
    )
  return isTaken ? undefined : [{ start: end, end, text: `\n${line}` }, renamed]
}
