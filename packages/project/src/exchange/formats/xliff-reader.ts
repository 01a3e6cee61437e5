import { T18nError } from '@t18n/core'
import { BASE_PREFIX, baseOf, checkVersion, type ExchangeDocument, type Unit } from '../document.js'
import { InlineText, isIndented, withoutIndent } from './xliff-text.js'
import { VERSION_PREFIX } from './xliff-writer.js'
import { attributeOf, childrenNamed, descendantsNamed, type Element, readXml } from './xml.js'

/** Reads XLIFF 1.2 or 2.x. In 1.2, each `<file>` has its own languages. */
export function readXliff(file: string): ExchangeDocument[] {
  const root = readXml(file)
  const version = attributeOf(root, 'version') ?? ''
  if (root.name !== 'xliff' || !/^[12]\./.test(version)) {
    const message = 'This is not XLIFF 1.2 or 2.0. Save it as one of those.'
    throw new T18nError('INVALID_XLIFF', message, root.position)
  }
  const isOld = version.startsWith('1')
  return childrenNamed(root, 'file').map((part) => {
    checkVersion(after(VERSION_PREFIX, attributeOf(part, 'product-version')), part.position)
    return {
      sourceLocale: attributeOf(part, 'source-language') ?? attributeOf(root, 'srcLang'),
      locale: attributeOf(part, 'target-language') ?? attributeOf(root, 'trgLang'),
      units: descendantsNamed(part, isOld ? 'trans-unit' : 'unit').map((unit) =>
        readUnit(unit, isOld ? [unit] : childrenNamed(unit, 'segment', 'ignorable')),
      ),
    }
  })
}

function after(prefix: string, text?: string): string | undefined {
  return text?.startsWith(prefix) ? text.slice(prefix.length) : undefined
}

/** A sentence of a unit, or the space between two. */
interface Segment {
  source: string
  target: string
  isIgnorable: boolean
  /** Its place in the target. */
  order: number
  /** For each of its sentences that has a source, whether that has a translation. */
  filled: boolean[]
  state: Unit['state']
}

function readUnit(unit: Element, elements: Element[]): Unit {
  const text = new InlineText(unit, elements)
  const segments = elements.map((element, at) => readSegment(element, at, text))
  const sentences = segments.filter(({ isIgnorable }) => !isIgnorable)
  const filled = sentences.flatMap((segment) => segment.filled)
  // The spaces between sentences are there before any is translated.
  const isStarted = filled.length ? filled.includes(true) : sentences.some(({ target }) => target)
  const ordered = isStarted ? segments.toSorted((a, b) => a.order - b.order) : []
  const states = sentences.map(({ state }) => state)
  const needsReview =
    (isStarted && filled.includes(false)) || states.includes('review') || isDraftInTrados(unit)
  const base = after(BASE_PREFIX, attributeOf(unit, 'extradata'))

  const written = {
    source: segments.map(({ source }) => source).join(''),
    target: ordered.map(({ target }) => target).join(''),
  }
  const isAsExported = base === baseOf(written.target)
  return {
    id: attributeOf(unit, 'resname', 'name', 'id') ?? '',
    ...(isAsExported
      ? written
      : withoutLayout(written, attributeOf(unit, 'xml:space') === 'preserve')),
    state: needsReview ? 'review' : states.includes('new') ? 'new' : 'done',
    base,
    hasLostCodes: text.hasLostCodes,
    position: unit.position,
  }
}

function readSegment(segment: Element, at: number, text: InlineText): Segment {
  const [sourceElement] = childrenNamed(segment, 'source')
  const [targetElement] = childrenNamed(segment, 'target')
  const isIgnorable = segment.name === 'ignorable'
  const source = text.of(sourceElement)
  const target = isIgnorable && !targetElement ? source : text.of(targetElement)
  const isSentence = segment.name === 'segment' && source.trim() !== ''
  return {
    source,
    target,
    isIgnorable,
    order: Number(attributeOf(targetElement, 'order') ?? at + 1),
    filled: isSentence ? [target.trim() !== ''] : filledMarks(segment, targetElement, text),
    state: stateOf(segment, targetElement),
  }
}

/** XLIFF 1.2 has its sentences as `<mrk mtype="seg">` inside the target. */
function filledMarks(unit: Element, target: Element | undefined, text: InlineText): boolean[] {
  const marksIn = (parent?: Element) =>
    (parent ? descendantsNamed(parent, 'mrk') : []).filter(
      (mark) => attributeOf(mark, 'mtype') === 'seg',
    )
  const idOf = (mark: Element, at: number) => attributeOf(mark, 'mid') ?? `#${at}`
  const hasText = (mark: Element) => text.of(mark).trim() !== ''
  const filled = new Map(marksIn(target).map((mark, at) => [idOf(mark, at), hasText(mark)]))
  const originals = marksIn(childrenNamed(unit, 'seg-source')[0])
  if (!filled.size || !originals.length) return [...filled.values()]
  return originals.flatMap((mark, at) =>
    hasText(mark) ? (filled.get(idOf(mark, at)) ?? false) : [],
  )
}

function stateOf(segment: Element, target: Element | undefined): Unit['state'] {
  const state = attributeOf(target, 'state') ?? attributeOf(segment, 'state') ?? ''
  const isRejected = attributeOf(target, 'state-qualifier')?.startsWith('rejected-')
  if (isRejected || /^needs-(review|adaptation|l10n)/.test(state)) return 'review'
  if (!/^(new|needs-translation|initial)$/.test(state)) return 'done'
  // An export has neither of these, so an editor has marked the text as a draft.
  const isDraft = attributeOf(segment, 'approved') === 'no' || attributeOf(segment, 'subState')
  return isDraft && target?.children.length ? 'review' : 'new'
}

/** Trados has the state of each sentence in an element of its own. */
function isDraftInTrados(unit: Element): boolean {
  const sentences = childrenNamed(unit, 'seg-defs').flatMap((all) => childrenNamed(all, 'seg'))
  return sentences.some((sentence) => /^(Draft|Rejected)/.test(attributeOf(sentence, 'conf') ?? ''))
}

/** Takes off the indentation that a formatter, or a person, has put round the texts. */
function withoutLayout(texts: Pick<Unit, 'source' | 'target'>, isPreserved: boolean): typeof texts {
  const isSourceIndented = isIndented(texts.source)
  if (isSourceIndented && isPreserved) return texts
  const source = isSourceIndented ? withoutIndent(texts.source, true) : texts.source
  const { target } = texts
  return {
    source,
    target: isIndented(target) ? withoutIndent(target, source.includes('\n')) : target,
  }
}
