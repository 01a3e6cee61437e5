import { widen } from '../analysis.js'
import type { Application } from '../application.js'
import { type Choice, choose } from '../flow/choice.js'
import { followChosen } from '../flow/program.js'
import { Usage } from '../flow/usage.js'
import type { KeyNode } from '../keys.js'
import type { ModuleScan } from '../module.js'
import { type Scan, scanOf } from '../scan.js'
import { followAlone, isSelfContained } from './alone.js'
import { draftOf } from './draft.js'
import { detached, type Findings, filtered, findingsOf, joined } from './findings.js'
import { outlineOf } from './outline.js'
import { type Watched, WatchedKeys } from './watched-keys.js'

/** The flow through the whole application, and the modules that it was for. */
interface Whole {
  choice: Choice
  usage: Watched<Usage>
}

/**
 * Gives what `scanUsage` gives, for an application and a catalog that are being edited. While all
 * modules are self-contained, each is followed by itself, and again only when it changes. Otherwise
 * the whole is followed, and again only when an edit may concern other modules than its own.
 */
export class Scanner {
  readonly #keys = new WatchedKeys()
  /** The findings are undefined for a module that is not self-contained. */
  readonly #alone = new WeakMap<ModuleScan, Watched<Findings | undefined> & { links: string }>()
  #whole: Whole | undefined
  #last: { app: Application; tree: KeyNode; version: number; scan: Scan } | undefined

  /**
   * The scan's nodes have the keys of the tree's, but are its own, and follow the next tree.
   *
   * @param mayDraft Gives a draft, if there is one, where the whole would have to be followed.
   */
  scan(app: Application, tree: KeyNode, mayDraft = false): Scan {
    const last = this.#last
    if (last?.tree !== tree) this.#keys.update(tree)
    const { version } = this.#keys
    const isSame = last?.app === app && last.version === version && (mayDraft || !last.scan.isDraft)
    const scan = isSame ? last.scan : this.#scan(app, mayDraft)
    this.#last = { app, tree, version, scan }
    return scan
  }

  #scan(app: Application, mayDraft: boolean): Scan {
    const choice = choose(app)
    const exact = this.#byModule(choice) ?? this.#patched(choice)
    const draft = !exact && mayDraft ? this.#draft(choice) : undefined
    const scan = scanOf(app, widen(app, exact ?? draft ?? this.#followWhole(app, choice), true))
    return draft ? { ...scan, isDraft: true } : scan
  }

  #draft(choice: Choice): Usage | undefined {
    const whole = this.#whole
    return whole?.usage.holds() ? draftOf(whole.usage.result, whole.choice, choice) : undefined
  }

  #followWhole(app: Application, choice: Choice): Usage {
    this.#whole = undefined
    const whole = this.#keys.watch((root) => detached(followChosen(app, choice, root).flow.usage))
    this.#whole = { choice, usage: whole }
    return joined(whole.result, [whole.result])
  }

  #byModule(choice: Choice): Usage | undefined {
    const parts: Findings[] = []
    for (const module of choice.parsed) {
      const findings = this.#findingsIn(module, choice)
      if (!findings) return
      parts.push(findings)
    }
    return joined(new Usage(this.#keys.root), parts)
  }

  /** The last flow through the whole, with the findings of the edited modules in place of their old ones. */
  #patched(choice: Choice): Usage | undefined {
    if (!this.#whole?.usage.holds()) return
    const { choice: before, usage } = this.#whole
    const [olds, news] = [[...before.imported.keys()], [...choice.imported.keys()]]
    const isAlike = (old: ModuleScan, now?: ModuleScan) =>
      old.file === now?.file &&
      before.parsed.has(old) === choice.parsed.has(now) &&
      linksOf(old, before) === linksOf(now, choice)
    if (olds.length !== news.length || !olds.every((old, at) => isAlike(old, news[at]))) return

    let rest: Findings = usage.result
    const parts: Findings[] = []
    for (const [at, old] of olds.entries()) {
      const now = news[at] as ModuleScan
      // Of a module that is not parsed, only the imports count.
      if (now === old || !choice.parsed.has(now)) continue
      const findings = this.#findingsIn(now, choice)
      if (!findings || !this.#canReplace(old, now, choice, usage.result)) return
      rest = filtered(rest, ({ module }) => module !== old)
      parts.push(findings)
    }
    return joined(usage.result, [rest, ...parts])
  }

  #canReplace(old: ModuleScan, now: ModuleScan, choice: Choice, whole: Usage): boolean {
    const before = followAlone(old, choice, this.#keys.root)
    if (!isSelfContained(old, before)) return false
    // With more findings in the whole, it has been given a `t`.
    const sizes = ({ uses, misses, calledBranches }: Findings) =>
      [uses.length, misses.length, calledBranches.length].join()
    const inWhole = filtered(findingsOf(whole), ({ module }) => module === old)
    if (sizes(inWhole) !== sizes(findingsOf(before.flow.usage))) return false
    return outlineOf(old, before) === outlineOf(now, followAlone(now, choice, this.#keys.root))
  }

  #findingsIn(module: ModuleScan, choice: Choice): Findings | undefined {
    const links = linksOf(module, choice)
    const known = this.#alone.get(module)
    if (known?.links === links && known.holds()) return known.result
    const watched = this.#keys.watch((root) => {
      const followed = followAlone(module, choice, root)
      return isSelfContained(module, followed) ? findingsOf(followed.flow.usage) : undefined
    })
    this.#alone.set(module, { ...watched, links })
    return watched.result
  }
}

/** Where a module's imports lead. */
function linksOf(module: ModuleScan, { targetOf }: Choice): string {
  const targets = module.imports.map((source) => targetOf(source, module))
  return targets.map((target) => (typeof target === 'object' ? target.file : target)).join('\0')
}
