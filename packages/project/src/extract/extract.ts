// code → sentences → messages and rewritten code → edits of the catalog, the code and the types
import { resolve } from 'node:path'
import { type Edit, editsBetween } from '../edits/edit.js'
import { shortPath } from '../io/describe.js'
import type { Project } from '../project.js'
import { describeStep, findStack, missingSteps } from '../stacks/index.js'
import { storedTexts } from './messages/catalog.js'
import type { Text } from './messages/spelling.js'
import { starterRemoval } from './messages/starter.js'
import { clientBranches, rootProviders, withBranches } from './provider.js'
import type { Span } from './reader.js'
import { type Search, type SearchOptions, search, type Unparsed } from './search.js'
import type { Found } from './source-file.js'

export interface Texts {
  /** One for each place that is rewritten. */
  messages: { key: string; text: Text; file: string; line: number }[]
  left: { text: Text; reason: string; file: string; line: number }[]
  unparsed: Unparsed[]
}

export interface Extraction extends Texts {
  /** Those of the catalog come first, so that no code is ever in place before its messages. */
  edits: Edit[]
  /** How many of the messages are new to the catalog. */
  added: number
  /** What the app still needs before the rewritten code can run. */
  steps: string[]
}

function textsOf({ runs, unparsed }: Search): Texts {
  const placeOf = ({ module, start }: Found) => ({
    file: shortPath(module.file),
    line: module.place(start).line,
  })
  const inOrder = <Item extends Found>(items: Item[]) => items.toSorted((a, b) => a.start - b.start)
  return {
    messages: runs
      .flatMap((run) => inOrder(run.extracted))
      .map((each) => ({ key: each.key, text: each.text, ...placeOf(each) })),
    left: runs
      .flatMap((run) => inOrder(run.left))
      .map((each) => ({ text: each.text, reason: each.reason, ...placeOf(each) })),
    unparsed,
  }
}

function stepsOf({ runs, modules }: Search): string[] {
  const texts = modules.filter(({ isBuilt }) => !isBuilt).map(({ text }) => text)
  const stack = findStack()
  const own = [...new Set(runs.flatMap(({ setups }) => [...setups]))]
  return [
    ...(stack ? missingSteps(stack, texts).map(describeStep) : []),
    ...own.filter(({ done }) => !texts.some((text) => done.test(text))).map(({ step }) => step),
  ]
}

/** Works out all edits but those of the types, and writes nothing. */
export async function extract(given: Project, options?: SearchOptions): Promise<Extraction> {
  given.requireReadable()
  const removal = options?.range ? [] : await starterRemoval(given)
  const project = removal.length ? given.after(removal) : given
  const found = await search(project, { ...options, crossesFiles: !options?.range })
  const changed = found.runs.filter(({ code }) => code.hasChanged())
  const codes = new Map(changed.map(({ module, code }) => [module, code.toString()]))
  const steps = stepsOf(found)

  const branches = clientBranches(changed)
  const providers = branches.length ? rootProviders(found.modules) : []
  // Where there is no provider yet, the step that adds it sends every message.
  let isSent = true
  for (const module of providers) {
    const code = withBranches(codes.get(module) ?? module.text, branches)
    if (code === undefined) isSent = false
    else codes.set(module, code)
  }
  if (!isSent) {
    const list = branches.map((name) => `'${name}'`).join(', ')
    steps.push(
      `Send the Client Components their messages: give the root layout's I18nProvider messages={[${list}]}.`,
    )
  }

  const texts = await storedTexts(project, found.messages.added)
  for (const { file } of texts.size ? removal : []) if (!texts.has(file)) texts.set(file, '')
  const catalog = [...texts].flatMap(([file, text]) => editsBetween(file, given.text(file), text))
  const edits = [
    ...catalog,
    ...[...codes].flatMap(([{ file, text }, code]) => editsBetween(file, text, code)),
  ]
  return { ...textsOf(found), edits, added: found.messages.added.length, steps }
}

const at = (file: string, range: Span): SearchOptions => ({
  only: (module) => module.file === resolve(file),
  range,
})

/** For an editor: extracts only the texts that a position or a range touches, doubtful ones too. */
export function extractAt(project: Project, file: string, range: Span): Promise<Extraction> {
  return extract(project, at(file, range))
}

/** What `extractAt` would find, without the work of storing it. */
export async function findTexts(
  project: Project,
  { file, range }: { file: string; range: Span },
): Promise<Texts> {
  return textsOf(await search(project, at(file, range)))
}
