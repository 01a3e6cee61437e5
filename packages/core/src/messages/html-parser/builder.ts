// HTML's rules for where each tag and text goes, as they are for the content of a <template>.
import type { ElementPart } from '../part-types.js'
import * as kinds from './elements.js'
import { createElement, OpenElements } from './open-elements.js'

/** A start tag. */
export interface Tag {
  /** As it was written. */
  name: string
  attributes: [name: string, value: string][]
  isSelfClosing: boolean
}

/** Of two attributes with one name, the first counts. SVG has names like `viewBox`, so it keeps its case. */
function toElement({ name, attributes }: Tag, keepsCase: boolean, isMarkup = true): ElementPart {
  const spell = (text: string): string => (keepsCase ? text : text.toLowerCase())
  const unique = new Map<string, string>()
  for (const [key, value] of attributes) if (!unique.has(spell(key))) unique.set(spell(key), value)
  return createElement(spell(name), Object.fromEntries(unique), isMarkup)
}

export class TreeBuilder extends OpenElements {
  private hasTags = false

  /** Whether this is within SVG or MathML. */
  get isForeign(): boolean {
    return this.current.name[0] === ':' && !kinds.HTML_HOLDER.test(this.current.name)
  }

  text(text: string): void {
    if (!text) return
    // A NUL stands for what a bundle fills in later, which may well be a row or a cell.
    const mayStay = /^[\t\n\f\r ]*$/.test(text) || text.includes('\0')
    if (!mayStay) this.closeCurrent(/^colgroup$/)
    const isInFrame = kinds.TABLE_FRAME.test(this.current.name) || this.current.name === 'colgroup'
    if (!this.isForeign && !(mayStay && isInFrame)) this.resumeFormatting()
    this.add(text, !mayStay)
  }

  /** An element of a plain message is none of HTML's, whatever its name. */
  startMark(tag: Tag): void {
    this.resumeFormatting()
    const element = toElement(tag, true, false)
    if (tag.isSelfClosing) this.add(element)
    else this.open(`\0${tag.name}`, element)
  }

  start(tag: Tag): void {
    const name = tag.name.toLowerCase()
    const parent = kinds.tableParentOf(name)
    // A message that starts with a cell is taken to stand in a row.
    if (!this.hasTags && parent) this.root.name = parent
    this.hasTags = true
    if (kinds.KNOWN.test(name) && !/^(a|script|style|title)$/.test(name)) {
      while (this.isForeign) this.stack.shift()
    }
    if (/^(html|head|body|frame|frameset)$/.test(name) || (parent && !this.enter(parent))) return
    if (!parent && !this.isForeign) this.endBefore(name)

    const isForeign = this.isForeign || name === 'svg' || name === 'math'
    const element = toElement(tag, isForeign)
    const isStray = !parent && !/^(script|style|template)$/.test(name)
    // HTML ignores the slash of <span/>. An <icon/> stands for a component, so there it counts.
    const isEmpty = tag.isSelfClosing && (isForeign || !kinds.KNOWN.test(name))
    if (isEmpty || (!isForeign && kinds.VOID.test(name))) this.add(element, isStray)
    else {
      const entry = this.open(isForeign ? `:${name}` : name, element, isStray)
      if (kinds.FORMATTING.test(entry.name)) this.startFormatting(entry)
    }
  }

  /** Makes a part of a table the current element, and opens it if need be. Gives whether it could. */
  private enter(name: string): boolean {
    const depth = this.depthOf(name === 'tbody' ? /^t(body|foot|head)$/ : name, kinds.TABLE_SCOPE)
    const parent = kinds.tableParentOf(name)
    if (depth >= 0) this.stack.splice(0, depth)
    else if (parent && this.enter(parent)) this.open(name, createElement(name))
    else {
      if (this.root.name) this.stack.splice(0, this.depthOf(this.root.name, kinds.TABLE_SCOPE))
      return false
    }
    return true
  }

  /** Ends the elements whose end tags a start tag implies. */
  private endBefore(name: string): void {
    this.closeCurrent(/^colgroup$/)
    if (name === 'li') this.close(name, kinds.ITEM_SCOPE)
    if (name === 'dd' || name === 'dt') this.close(/^d[dt]$/, kinds.ITEM_SCOPE)
    if (name === 'table') this.close(name, kinds.ISLAND)
    if (name === 'button') this.close(name, kinds.SCOPE)
    if (name === 'a') this.endLink()
    if (name === 'rt' || name === 'rp') this.closeCurrent(/^r[pt]$/)
    if (name === 'option' || name === 'optgroup') this.closeCurrent(/^option$/)
    if (name === 'optgroup') this.closeCurrent(/^optgroup$/)
    if (kinds.BLOCK.test(name)) this.close('p', kinds.PARAGRAPH_SCOPE)
    else if (!kinds.UNFORMATTED.test(name)) this.resumeFormatting()
    if (kinds.HEADING.test(name)) this.closeCurrent(kinds.HEADING)
  }

  end(name: string): void {
    if (this.close(`:${name}`, /^(?!:)/)) return
    if (name !== 'col') this.closeCurrent(/^colgroup$/)
    if (name === 'table' || kinds.tableParentOf(name)) this.close(name, kinds.TABLE_SCOPE)
    else if (name === 'br') this.start({ name, attributes: [], isSelfClosing: true })
    else if (name === 'p') {
      while (this.isForeign) this.stack.shift()
      if (!this.close(name, kinds.PARAGRAPH_SCOPE)) this.add(createElement(name), true)
    } else if (name === 'li') this.close(name, kinds.LIST_SCOPE)
    else if (kinds.HEADING.test(name)) this.close(kinds.HEADING, kinds.SCOPE)
    else if (kinds.FORMATTING.test(name)) this.endFormatting(name)
    else this.close(name, kinds.SPECIAL.test(name) ? kinds.SCOPE : kinds.SPECIAL)
  }
}
