// Finds the regular expressions of the source.
import { walk } from '../syntax.js'
import { evaluate, UNKNOWN } from './constants.js'

/** A number or the name of a constant: "at most 64 characters", "at most MAX_LENGTH". */
const BOUND = /[Aa]t most `?(\d|[A-Z_]{2})/

/** Whether a comment on this line, or those right above it, state a bound. */
function hasBound(comments, line) {
  const texts = []
  let top = line
  for (const { loc, value } of comments.toReversed()) {
    if (loc.start.line !== line && loc.end.line !== top - 1) continue
    texts.unshift(value)
    top = loc.start.line
  }
  return BOUND.test(texts.join(' ').replace(/[\s*]+/g, ' '))
}

function patternOf(node, file, sources) {
  if (node.type === 'RegExpLiteral') return { source: node.pattern, flags: node.flags }
  if (node.callee?.name !== 'RegExp') return
  const [pattern, flags = ''] = node.arguments.map((each) => evaluate(each, file, sources))
  return { source: pattern.source ?? pattern, flags: flags.replaceAll(UNKNOWN, '') }
}

/** Gives `{ place, source, flags, isBounded }` for each literal and each call of `RegExp`. */
export function findPatterns(sources) {
  const patterns = []
  for (const [file, tree] of sources) {
    walk(tree.program, (node, parent) => {
      const pattern = patternOf(node, file, sources)
      if (!pattern) return
      // The formatter moves a long value below its `const`, and so away from the comment.
      const lines = [node, parent].map(({ loc }) => loc.start.line)
      const isBounded = lines.some((line) => hasBound(tree.comments, line))
      patterns.push({ place: `${file}:${lines[0]}`, ...pattern, isBounded })
    })
  }
  return patterns
}
