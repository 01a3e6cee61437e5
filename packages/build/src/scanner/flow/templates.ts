// The templates of Vue that are texts in a script, and that a page compiles at run time.
import type { Flow } from './flow.js'
import { asText, type Site, type Slot, type Structure } from './values.js'

const OPTIONS =
  'setup props data methods computed inject components extends mixins emits name'.split(' ')
const MARKUP = /\{\{|\s(?:v-|[:@#])\w/

const isComponent = ({ keys }: Structure): boolean =>
  keys.values.length === 1 || keys.values.some((key) => OPTIONS.includes(asText(key).text))

/** @param hasVue Whether the application uses Vue at all. */
export function noteTemplate(
  flow: Flow,
  object: Structure,
  template: Slot,
  site: Site,
  hasVue: boolean,
): void {
  flow.watch(template, (value) => {
    const { text, isWhole } = asText(value)
    flow.leads.needsOthers ||= !isWhole || MARKUP.test(text)
    const isCertain = object.properties.has('setup') || (hasVue && isComponent(object))
    if (isWhole && MARKUP.test(text)) flow.leads.templates.push({ text, site, isCertain })
    else if (!isCertain || value.kind === 'object' || value.kind === 'function') return
    // A selector stands for a part of the page.
    else if (!isWhole || text[0] === '#') flow.usage.doubtIfLost(site, 'template')
  })
}

/** Vue's `compile(template)` */
export function noteCompiled(flow: Flow, template: Slot, site: Site): void {
  flow.watch(template, (value) => {
    const { text, isWhole } = asText(value)
    flow.leads.needsOthers = true
    if (isWhole) flow.leads.templates.push({ text, site, isCertain: true })
    else flow.usage.doubtIfLost(site, 'template')
  })
}

/** A root component with no template or `render` takes the element that it is mounted on for one. */
export function checkRoot(flow: Flow, { properties, site }: Structure): void {
  const setups = properties.get('setup')?.values ?? []
  const renders = setups.some(
    (setup) =>
      setup.kind === 'function' && setup.returns.values.some(({ kind }) => kind === 'function'),
  )
  const isFile = /\.vue\b/.test(site.module.file)
  const has = (name: string) => !!properties.get(name)?.values.length
  if (!renders && !isFile && !has('render') && !has('template'))
    flow.usage.doubtIfLost(site, 'template')
}
