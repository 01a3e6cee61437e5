// What the server and the process of one project tell each other, besides the editor's own requests.
import type { SettingsFlags } from '@t18n/project/settings.js'
import {
  type ClientCapabilities,
  CodeActionRequest,
  CompletionRequest,
  DefinitionRequest,
  HoverRequest,
  InlayHintRequest,
  NotificationType,
  NotificationType0,
  PrepareRenameRequest,
  ReferencesRequest,
  RenameRequest,
  RequestType,
} from 'vscode-languageserver'

/** The client's `initializationOptions`. */
export interface Options {
  /** The locale whose text the inlay hints show. By default, the source language. */
  hintLocale?: string
  /** Whether saving a translation file renews the declaration file. By default, it does. */
  renewTypes?: boolean
}

export interface Start {
  /** The project's folder, and the workspace folder that it belongs to, as the editor spells them. */
  root: string
  workspace: string
  flags: SettingsFlags
  options: Options
  capabilities: ClientCapabilities
}

/** A document that is open in the editor. */
export interface OpenDocument {
  uri: string
  version: number
  text: string
}

/** Runs the config. Gives the reason if the project cannot be served. */
export const START = new RequestType<Start, string | null, void>('t18n/start')
export const CHANGED = new NotificationType<OpenDocument>('t18n/changed')
export const SAVED = new NotificationType<{ uri: string }>('t18n/saved')
export const CLOSED = new NotificationType<{ uri: string }>('t18n/closed')

/** The files that the config imports, after whose change it has to run again. */
export const CONFIG_FILES = new NotificationType<{ files: string[] }>('t18n/configFiles')
/** The texts have changed, so the hints of other files than the edited one are out of date. */
export const TEXTS_CHANGED = new NotificationType0('t18n/textsChanged')

/** The requests about one document, which go to its project as they are. */
export const DOCUMENT_REQUESTS = [
  HoverRequest,
  InlayHintRequest,
  DefinitionRequest,
  ReferencesRequest,
  PrepareRenameRequest,
  RenameRequest,
  CompletionRequest,
  CodeActionRequest,
].map(({ method }) => method)
