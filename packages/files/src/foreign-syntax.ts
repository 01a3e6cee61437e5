// Notices a file whose texts are plainly in another library's syntax, and would print raw.
import { isMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'

interface Sign {
  syntax: SyntaxName
  library: string
  /** Rules out most files at once, by their whole text. */
  inFile: RegExp
  /** `{name}` is no sign, since it works with `brace_variables`, and neither is `{{n, number}}`. */
  isIn(text: string, key: string, siblings: Mapping): boolean
}

/** From each brace it reads at most 130 characters. */
const ICU_ARGUMENT =
  /(?<![{%])\{ ?\w{1,99} ?,\s{0,9}(?:(?:plural|select|selectordinal) ?,|(?:number|date|time) ?[,}])/
const VUE_LINK_OR_LITERAL = /(?:^|\s)@(?:\.[a-z]{1,20})?:[a-z]\w|\{'[@|{}$]'\}/
const VUE_COUNT = /(?<![{%])\{(?:n|count|0)\}/
const RAILS_FORMAT = /%<\w{1,99}>[-+#\d.]{0,9}[dfs]/

/** `car | {n} cars`, but not the title `Page {n} | Shop`, nor `Inbox | {count}`. */
function isVuePlural(text: string): boolean {
  const last = text.slice(text.lastIndexOf('|') + 1)
  if (last === text || /[{][^{}|]{1,99}[|]/.test(text) || !VUE_COUNT.test(last)) return false
  return /[^\s\p{P}]/u.test(last.replace(VUE_COUNT, ''))
}

const SIGNS: Sign[] = [
  {
    syntax: 'icu',
    library: 'ICU MessageFormat',
    inFile: /\{(?<![{%].)[\s"]{0,99}\w{1,99}[\s"]{0,99},/,
    isIn: (text) => ICU_ARGUMENT.test(text),
  },
  {
    syntax: 'vue',
    library: 'vue-i18n',
    inFile: /@[.:]|\{'|\{(?<![{%].)(?:n|count|0)\}/,
    isIn: (text) => VUE_LINK_OR_LITERAL.test(text) || isVuePlural(text),
  },
  {
    syntax: 'rails',
    library: 'Rails',
    inFile: /%<|: :\w/,
    isIn: (text) => RAILS_FORMAT.test(text) || /^:[a-z_]\w*\.[a-z_][\w.]*$/.test(text),
  },
  {
    syntax: 'i18next',
    library: 'i18next',
    inFile: /_2\b/,
    isIn: (text, key, siblings) =>
      key.endsWith('_2') && text.includes('{{count}}') && `${key.slice(0, -1)}0` in siblings,
  },
]

/** Most files have no sign, and one search tells that sooner than four. */
const ANY_SIGN = new RegExp(SIGNS.map(({ inFile }) => inFile.source).join('|'))

/** The first text of a file that is plainly in another syntax. */
export function findForeignSyntax(
  tree: Mapping,
  fileText: string,
): { keys: string[]; syntax: SyntaxName; library: string } | undefined {
  if (!ANY_SIGN.test(fileText)) return
  const signs = SIGNS.filter(({ inFile }) => inFile.test(fileText))
  const keys: string[] = []

  function search(value: Tree, siblings: Mapping): Sign | undefined {
    if (typeof value === 'string') {
      if (!/[{@%:]/.test(value)) return
      return signs.find((sign) => sign.isIn(value, keys.at(-1) as string, siblings))
    }
    // Under any other tag, the text may be for a filter that reads it.
    if (value instanceof Typed) {
      return value.tag === 'context' ? search(value.value, siblings) : undefined
    }
    if (!isMapping(value)) return
    for (const key in value) {
      keys.push(key)
      const sign = search(value[key], value)
      if (sign) return sign
      keys.pop()
    }
  }

  const sign = search(tree, tree)
  return sign && { keys, syntax: sign.syntax, library: sign.library }
}
