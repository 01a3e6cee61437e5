// Whether a string is text for people, by where it stands and what it looks like.
import type { ExtractSettings } from '@t18n/build/config/extract.js'
import { type Part, wordsOf } from '../sentence.js'
import { wordsInName } from './names.js'
import {
  HOLE,
  hasWords,
  isAddress,
  isCapitalised,
  isProgram,
  looksLikeCode,
  readsAsProse,
} from './shapes.js'

/**
 * What a place says about its string.
 * - `content`: it stands between tags.
 * - `shown`: people see or hear it, as they do a `title`.
 * - `named`: the place has a name for text, as the property `label` has.
 * - `passed`: a component gets it, under a name that says nothing.
 * - `unknown` and `code`.
 */
export type Role = 'content' | 'shown' | 'named' | 'passed' | 'unknown' | 'code'

/** A `doubt` is left and listed. */
export type Verdict = 'text' | 'doubt' | 'code'

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '))

const SHOWN_ATTRIBUTES = setOf(
  'title alt placeholder label summary abbr aria-label aria-description aria-placeholder aria-roledescription aria-valuetext aria-braillelabel',
)
/** The last word of a name for text: `label`, `okText`, `ERROR_MESSAGE`. */
const TEXT_WORDS = setOf(
  'label title subtitle text message msg description desc placeholder caption heading subheading header subheader headline hint tooltip tip help helper summary legend alt content question answer tagline slogan cta warning error notice subject explanation greeting blurb excerpt footer issue problem feedback',
)
/** The last word of a name for code. */
const CODE_WORDS = setOf(
  'class classname style css sx id key ref slug href src srcset url uri path pathname route to endpoint host type kind variant size sizes color colour fill stroke theme font family icon role rel target method mode format pattern regex mask selector query sql event action token secret password locale lang language currency zone timezone value field accessor index testid for as align position placement animation transition transform easing cursor shadow border margin padding width height accept autocomplete shortcut hotkey agent code model table column d points',
)
const INLINE = setOf(
  'a abbr b bdi bdo big br cite code data del dfn em font i ins kbd mark q s samp small span strike strong sub sup time tt u var wbr',
)
const VERBATIM = setOf('code pre kbd samp var tt script style math')
/** The `<meta>` elements whose content people read. */
const TEXT_META = /^(?:(?:og|twitter):)?(?:description|title|keywords|image:alt)$/

/** What a name in code, such as a property's or a variable's, says about its value. */
export function roleOfName(name: string): 'named' | 'unknown' | 'code' {
  if (/^(?:display_?name|class_?names?|headers|auth\w*header)$/i.test(name)) return 'code'
  if (/[a-z]ClassNames?$/.test(name)) return 'code'
  const last = wordsInName(name).at(-1) ?? ''
  const isIn = (words: ReadonlySet<string>) =>
    [last, last.replace(/s$/, ''), last.replace(/es$/, '')].some((word) => words.has(word))
  return isIn(TEXT_WORDS) ? 'named' : isIn(CODE_WORDS) ? 'code' : 'unknown'
}

/** An element, as far as the rules ask about it. */
export interface Element {
  name: string
  isComponent: boolean
  /** The value of an attribute that is written out; empty for one with another value, or none. */
  attribute(name: string): string | undefined
}

/** Whether an element of HTML flows in a line of text. */
export function isInline(name: string): boolean {
  return INLINE.has(name)
}

/** Whether all in an element is to stay as it is written. */
export function isVerbatim({ name, attribute }: Element): boolean {
  const classes = attribute('class') ?? attribute('className') ?? ''
  const isCode =
    VERBATIM.has(name) || /^(?:Code(?:Block)?|Kbd|Pre|Script|SyntaxHighlighter)$/.test(name)
  // The text of an icon font's element is the name of its picture.
  const isMarked =
    /\b(?:notranslate|material-(?:icons|symbols))/.test(classes) ||
    /^(?:Icon|[vV]-?[iI]con|mat-icon)$/.test(name)
  return isCode || isMarked || attribute('translate') === 'no'
}

export function judge(parts: readonly Part[], role: Role): Verdict {
  const text = wordsOf(parts, HOLE)
  if (role === 'code' || !hasWords(text) || isAddress(text)) return 'code'
  if (role === 'content') {
    if (/^[a-z]+(?:_[a-z\d]+)+$/.test(text.trim())) return 'code'
    return isProgram(text) ? 'doubt' : 'text'
  }
  if (looksLikeCode(text)) return 'code'
  if (role === 'shown') return 'text'
  // So start the instructions for a language model.
  if (/^\s?You are an? /.test(text)) return 'doubt'
  const isProse = readsAsProse(text)
  const isLabel = isCapitalised(text)
  if (role === 'named') {
    return isProse || isLabel || /\p{Ll} +[\p{L}\uFFFC]/u.test(text) ? 'text' : 'code'
  }
  if (role === 'passed') return isProse ? 'text' : isLabel ? 'doubt' : 'code'
  return isProse ? 'doubt' : 'code'
}

/** The rules that the config can change. */
export class TextRules {
  constructor(private readonly settings: ExtractSettings = {}) {}

  /** @param name As it is written, without a sign of binding: `aria-label`, `okText`. */
  ofAttribute(name: string, element: Element): Role {
    const configured = this.ofProperty(name)
    if (configured) return configured
    if (SHOWN_ATTRIBUTES.has(name)) return 'shown'
    if (name === 'children') return 'content'
    if (element.name === 'meta' && name === 'content') {
      const kind = element.attribute('name') ?? element.attribute('property') ?? ''
      return TEXT_META.test(kind) ? 'shown' : 'code'
    }
    if (element.name === 'input' && name === 'value') {
      // With a name, the value is also sent.
      const isButton = /^(?:submit|button|reset)$/.test(element.attribute('type') ?? '')
      return isButton && element.attribute('name') === undefined ? 'shown' : 'code'
    }
    if (/^data-(?:bs-)?(?:tip|tooltip(?:-content)?|title|placeholder)$/.test(name)) return 'named'
    if (!element.isComponent || /^(?:data|aria)-/.test(name)) return 'code'
    if (name === 'name') return 'unknown'
    const role = roleOfName(name)
    return role === 'unknown' ? 'passed' : role
  }

  /** What the config says of a property. */
  ofProperty(name: string): Role | undefined {
    const { attributes, ignoreAttributes } = this.settings
    if (ignoreAttributes?.includes(name)) return 'code'
    return attributes?.includes(name) ? 'shown' : undefined
  }

  /** What the config says of a function's arguments. `toast` also stands for `toast.error`. */
  ofFunction(path: string): Role | undefined {
    const { functions, ignoreFunctions } = this.settings
    const isMeant = (name: string) => `.${path}.`.includes(`.${name}.`)
    if (ignoreFunctions?.some(isMeant)) return 'code'
    return functions?.some(isMeant) ? 'shown' : undefined
  }
}
