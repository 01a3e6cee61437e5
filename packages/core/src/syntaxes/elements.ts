import type { Message } from '../messages/tree.js'
import { sequence } from '../messages/walk.js'

/** `<link>`, `</link>`, `<0>` and `<br/>`. A tag with attributes is text. */
const TAG = /<(\/?)([a-z\d][\w-]*)( ?\/)?>/gi

/** Tags that open deeper than this are text. */
const MAX_DEPTH = 100

/** Makes elements of the balanced tags in the texts of a plain message. The others stay text. */
export function withElements(items: readonly Message[]): Message {
  const done: Message[] = []
  /** The tags that wait for their end, each with its place in `done`. */
  const open: { tag: string; start: number }[] = []

  function addTag(source: string, isEnd: boolean, tag: string, isEmpty: boolean): void {
    const depth = isEnd && !isEmpty ? open.findLastIndex((each) => each.tag === tag) : -1
    if (depth >= 0) {
      const [, ...children] = done.splice(open.splice(depth)[0]?.start as number)
      done.push({ type: 'element', tag, children: sequence(children) })
    } else if (isEmpty && !isEnd) done.push({ type: 'element', tag, source })
    else {
      if (!isEnd && open.length < MAX_DEPTH) open.push({ tag, start: done.length })
      done.push(source)
    }
  }

  for (const item of items) {
    if (typeof item !== 'string' || !item.includes('<')) {
      done.push(item)
      continue
    }
    let end = 0
    for (const { 0: source, 1: slash, 2: tag = '', 3: ownEnd, index } of item.matchAll(TAG)) {
      done.push(item.slice(end, index))
      addTag(source, !!slash, tag, !!ownEnd)
      end = index + source.length
    }
    done.push(item.slice(end))
  }
  return sequence(done)
}
