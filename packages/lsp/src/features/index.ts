import type { Session } from '../worker/session.js'
import { codeActions, resolveAction } from './actions.js'
import { completion } from './completion.js'
import { inlayHints } from './hints.js'
import { hover } from './hover.js'
import { definition, references } from './navigation.js'
import { prepareRename, rename } from './rename.js'

export interface Feature {
  /** Gives nothing if the place is not this project's business. */
  answer(session: Session, params: never): Promise<unknown>
  /** Whether the user has asked for it, and so is to hear why it fails. */
  isDeliberate?: boolean
}

/** By the method of the request. A new one also needs its line in protocol.ts and server.ts. */
export const FEATURES: Record<string, Feature> = {
  'textDocument/hover': { answer: hover },
  'textDocument/inlayHint': { answer: inlayHints },
  'textDocument/definition': { answer: definition },
  'textDocument/references': { answer: references },
  'textDocument/prepareRename': { answer: prepareRename },
  'textDocument/rename': { answer: rename, isDeliberate: true },
  'textDocument/completion': { answer: completion },
  'textDocument/codeAction': { answer: codeActions },
  'codeAction/resolve': { answer: resolveAction, isDeliberate: true },
}
