// Goes through a template, and hands its texts and its code to the rules that scripts have too.
import { runsOf } from '../runs.js'
import { Draft } from '../script/draft.js'
import { parseProgram } from '../script/parse.js'
import type { Path } from '../script/path.js'
import { rewrite } from '../script/rewrite.js'
import { COMPARED } from '../script/strings.js'
import type { Walker } from '../script/walker.js'
import { type Part, wordsOf } from '../sentence.js'
import { isVerbatim, type Role } from '../text/rules.js'
import type { Dialect } from './dialect.js'
import { HAS_STRING, Items } from './items.js'
import { isOwnValue, Passage, pathAt, type Reading } from './passage.js'
import { withSeparators } from './separators.js'
import type { Attribute, Code, ElementNode, Node } from './tree.js'

export class Markup implements Reading {
  readonly items: Items

  constructor(
    readonly walker: Walker,
    readonly dialect: Dialect,
  ) {
    this.items = new Items(walker)
  }

  read(children: readonly Node[], parent?: ElementNode): void {
    const nodes = withSeparators(children, this.walker.source.text)
    const all = this.items.of(nodes)
    const runs = runsOf(all)
    const inRuns = new Set(runs.flat())
    for (const item of all) {
      if (!inRuns.has(item)) this.readNode(item.node, parent)
      else if (item === runs[0]?.[0]) new Passage(this, runs.shift() ?? [], nodes, parent).read()
    }
  }

  readNode(node: Node, parent?: ElementNode): void {
    if (node.type === 'output')
      this.#readCode(node.code, isOwnValue(parent) ? 'unknown' : 'content')
    else if (node.type === 'block') {
      for (const code of node.codes) this.#readCode(code, 'unknown')
      for (const branch of node.branches) this.read(branch, parent)
    } else if (node.type === 'element' && this.isRead(node)) {
      this.readAttributes(node)
      this.read(node.children, node)
    }
  }

  isRead(element: ElementNode): boolean {
    return !element.isRaw && !isVerbatim(element) && !this.walker.source.isIgnored(element)
  }

  readAttributes(element: ElementNode): void {
    for (const attribute of element.attributes) {
      const role = attribute.role ?? this.walker.source.rules.ofAttribute(attribute.name, element)
      const [first, second] = attribute.value
      if (first?.type === 'output' && !second) this.#readCode(first.code, role)
      else if (first && role !== 'code') this.#readValue(attribute, role)
    }
  }

  /** A value that is written out, in whole or in part. */
  #readValue(attribute: Attribute, role: Role): void {
    const { walker, dialect, items } = this
    const { source } = walker
    const draft = new Draft(walker, true)
    const parts = attribute.value.flatMap((each) =>
      each.type === 'text' ? each.text : draft.partsOf(items.pathOf(each.code), dialect.wrap),
    )
    const obstacle = (own: Part[]) => (source.isCompared(wordsOf(own)) ? COMPARED : undefined)
    const { start, end } = attribute
    const candidate = {
      path: pathAt(attribute),
      span: { start, end },
      draft,
      parts,
      role,
      obstacle,
    }
    const code = rewrite(candidate, walker)
    if (code !== undefined) source.code.overwrite(start, end, dialect.bind(attribute, code))
  }

  #readCode(code: Code, role: Role): void {
    const { walker } = this
    if (code.isOpaque || !HAS_STRING.test(walker.source.text.slice(code.start, code.end))) return
    const path = this.#parse(code)
    walker.roles.set(path.node, role)
    walker.visit(path)
  }

  /** A handler may be some statements. */
  #parse(code: Code): Path {
    const { source, script } = this.walker
    try {
      return this.items.pathOf(code)
    } catch {
      return { node: parseProgram(source.text, code, script.block.extension), key: '' }
    }
  }
}
