import { escapeHtml } from '../messages/html.js'
import type { ShowMiss } from './call.js'
import { asHtml } from './manners/html.js'

/** A miss under the built-in filters that mark or escape it, such as `untranslated_html`. */
export const filteredMiss: ShowMiss = ([found, rest, answer], given, { escapes, missMarks }) => {
  // An application with those filters puts what a plain call gives into its pages.
  const manner = escapes && given.gives === 'text' ? asHtml : given
  if (answer !== undefined) return manner.text(answer)
  const [before, after] = missMarks ?? ['[', ']']
  if (!before.startsWith('<')) return manner.text(found + before + rest + after)
  if (manner.gives === 'parts') return manner.text(`${found}[${rest}]`)
  return escapeHtml(found) + before + escapeHtml(rest) + after
}
