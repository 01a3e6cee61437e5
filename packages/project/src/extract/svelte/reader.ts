// The reader of Svelte's components, with runes or without.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { Instance } from '../markup/instance.js'
import { Markup } from '../markup/markup.js'
import { allNodes, indentOf, mentions } from '../markup/tree.js'
import type { Reader, Setup } from '../reader.js'
import { AT_IMPORT, ambientWay } from '../script/access.js'
import type { Access, Site } from '../script/context.js'
import { contains, namesIn } from '../script/path.js'
import { bindingOf } from '../script/scope.js'
import { Script } from '../script/script.js'
import { Walker } from '../script/walker.js'
import { SvelteDialect } from './dialect.js'
import { parseSvelte, type SvelteFile } from './parse.js'

const NO_CONTEXT = "A custom element is mounted with no provider. Use the t of 't18n/client' in it."
const EXPORTED =
  'The module exports this snippet, so it cannot use the t of an instance. Pass it the text.'

const ROOT_LAYOUT = /[\\/]routes[\\/]\+layout\.svelte$/
const PROVIDE_FIRST: Setup = {
  done: /\bprovideI18n\(/,
  step: 'In src/routes/+layout.svelte, call provideI18n above the line with useI18n().',
}

const RUNE = /^\$(?:state|derived|props|effect|bindable)$/

/** The instance's own `t` would hide a `t` that the module imports. */
const moduleAccess: Access = (site, script) =>
  site.isDeferred ? ambientWay(site, script, true) : AT_IMPORT

function usesRunes({ root }: Script): boolean {
  return contains(root, ({ callee }) => {
    const [name = ''] = callee ? namesIn(callee) : []
    // With a variable `state`, `$state` is the value of that store.
    return RUNE.test(name) && !bindingOf(name.slice(1), root)
  })
}

/** Whether a place lies in a snippet that the module's script names. */
function isExported({ start }: Syntax, text: string, { template, module }: SvelteFile): boolean {
  const top = module && template.nodes.find((node) => node.start <= start && start < node.end)
  const name = top && /^\{#snippet\s+([\w$]+)/.exec(text.slice(top.start, top.end))?.[1]
  return !!name && mentions(text, [module], name)
}

export const readSvelte: Reader = (source) => {
  const { text } = source
  const file = parseSvelte(source)
  const { template, module, options, style } = file
  const other =
    module && new Script(source, { ...module, extension: module.lang, access: moduleAccess })
  const extension = (file.instance ?? module)?.lang ?? 'js'
  const isTight = !!options?.preserveWhitespace
  const indent = indentOf(text)

  function wayAt(site: Site, isInTemplate: boolean): ReturnType<Access> {
    if (options?.customElement) return NO_CONTEXT
    if (isInTemplate && isExported(site.path.node, text, file)) return EXPORTED
    const way = instance.t.wayAt(site, isInTemplate)
    // Without runes, Svelte follows only a store.
    return typeof way === 'string' || hasRunes ? way : { use: () => `$${way.use()}` }
  }

  const instance: Instance = new Instance(source, {
    binding: 't18n/svelte',
    template,
    span: file.instance,
    extension,
    access: (site) => wayAt(site, false),
    other,
    fresh: {
      opening: `<script${extension === 'ts' ? ' lang="ts"' : ''}>`,
      indent,
      gap: isTight ? '' : '\n\n',
    },
  })
  const { script } = instance
  const hasRunes = options?.runes ?? usesRunes(script)
  const dialect = new SvelteDialect(source, {
    addImport: (name, from) => instance.addImport(name, from),
    style,
    hasSlots:
      text.includes('$$slots') ||
      allNodes(template.nodes).some((node) => node.type === 'element' && node.name === 'slot'),
    isTight,
    quote: script.style.quote,
    indent,
  })
  other?.read()
  script.read()
  new Markup(new Walker(script, (site) => wayAt(site, true), true), dialect).read(template.nodes)
  other?.finish()
  instance.finish()
  const { declaration, provider } = instance.t
  if (declaration && !provider && ROOT_LAYOUT.test(source.path)) source.needs(PROVIDE_FIRST)
}
