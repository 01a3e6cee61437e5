import type { Application } from '../application.js'
import { choose } from '../flow/choice.js'
import { Trace } from '../flow/trace.js'
import type { KeyNode } from '../keys.js'
import { type Namings, namingsOf } from '../namings/namings.js'
import { followAlone, isSelfContained } from './alone.js'

/**
 * Where one file asks its own `t` for keys, at the cost of that file alone. It lacks what takes
 * another module to tell: a key that is handed to a component, and the uses of a `t` that is handed in.
 * Undefined unless the file is self-contained and names some key.
 */
export function namingsWithin(file: string, app: Application, tree: KeyNode): Namings | undefined {
  const module = app.modules.find((each) => each.file === file)
  if (!module) return
  const trace = new Trace()
  const followed = followAlone(module, choose(app), tree, trace)
  if (!isSelfContained(module, followed) || !trace.questions.length) return
  return namingsOf(trace, tree, followed.flow.usage.misses)
}
