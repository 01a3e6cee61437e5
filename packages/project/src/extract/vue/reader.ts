// The reader of Vue's single-file components.
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { Instance } from '../markup/instance.js'
import { Markup } from '../markup/markup.js'
import { indentOf, mentions, type Template } from '../markup/tree.js'
import type { Reader, SourceFile } from '../reader.js'
import { AT_IMPORT, ambientWay } from '../script/access.js'
import type { Access, ScriptContext } from '../script/context.js'
import { above, children, contains, isFunction, type Path, spanOf } from '../script/path.js'
import { Script } from '../script/script.js'
import { Walker } from '../script/walker.js'
import { sentenceOf } from '../sentence.js'
import { VueDialect, type VueOptions } from './dialect.js'
import { Options } from './options.js'
import { isHtml, parseVue, type Section } from './parse.js'
import { defaultWay, isInMacro, isMacro, markDefaults } from './props.js'

const HOISTED =
  "Vue's compiler moves this out of the component, where there is no t. Make the text where it is shown."
const ELSEWHERE =
  "The component's script is in another file or language. Move it into a <script> here."

/** How the template of one kind of component gets what it needs. */
interface Host {
  script: Script
  access: Access
  expose: VueOptions['expose']
  finish(): void
}

const extensionOf = (section: Section | undefined): string => section?.attribute('lang') || 'js'

function readScript(script: Script): void {
  const walker = new Walker(script, script.block.access)
  markDefaults(script.root, walker)
  walker.visit(script.root)
}

/** For what runs outside any instance. */
function outside(isHidden: boolean): Access {
  return (site, script) => {
    const way = defaultWay(site.path, () => script.addImport('useI18n', 't18n/vue'))
    // Vue would call a getter for a default once, and for all readers.
    if (way) return site.inGetter ? AT_IMPORT : way
    return site.isDeferred ? ambientWay(site, script, isHidden) : AT_IMPORT
  }
}

function optionsHost(source: SourceFile, section: Section, template: Template): Host {
  const access: Access = (site, own) => options.wayInScript(site) ?? outside(false)(site, own)
  const script = new Script(source, { ...section, extension: extensionOf(section), access })
  const options = new Options(script, template)
  readScript(script)
  return {
    script,
    access: (site) => options.wayInTemplate(site),
    expose: (name, from) => options.expose(name, from),
    finish() {
      options.finish()
      script.finish()
    },
  }
}

/** In a project with types, a script without them would hide the component's from its importers. */
function hasTypes(file: string): boolean {
  const folder = dirname(file)
  if (existsSync(join(folder, 'tsconfig.json'))) return true
  return folder !== file && !existsSync(join(folder, 'package.json')) && hasTypes(folder)
}

/** Whether a text is part of a constant that a macro reads. */
function feedsMacro(path: Path, { root, source }: ScriptContext): boolean {
  if (above(path, ({ node }) => isFunction(node))) return false
  const name = above(path, ({ node }) => node.type === 'VariableDeclarator')?.node.id.name
  const macros = children(root).filter((each) =>
    contains(each, (node) => isMacro({ node, key: '' })),
  )
  return (
    !!name &&
    mentions(
      source.text,
      macros.map(({ node }) => spanOf(node)),
      name,
    )
  )
}

function setupHost(source: SourceFile, template: Template, setup?: Section, plain?: Section): Host {
  const other =
    plain && new Script(source, { ...plain, extension: extensionOf(plain), access: outside(true) })
  const access: Access = (site, script) => {
    const way = defaultWay(site.path, () => instance.addImport('useI18n', 't18n/vue'))
    if (way) return site.inGetter ? HOISTED : way
    return isInMacro(site.path) || feedsMacro(site.path, script)
      ? HOISTED
      : instance.t.wayAt(site, false)
  }
  const extension = setup ? extensionOf(setup) : hasTypes(resolve(source.path)) ? 'ts' : 'js'
  const opening = `<script setup${extension === 'ts' ? ' lang="ts"' : ''}>`
  const fresh = { opening, indent: '', gap: '\n\n' }
  const binding = 't18n/vue'
  const instance: Instance = new Instance(source, {
    binding,
    template,
    span: setup,
    extension,
    access,
    other,
    fresh,
  })
  if (other) readScript(other)
  readScript(instance.script)
  return {
    script: instance.script,
    access: (site) => instance.t.wayAt(site, true),
    expose: (name, from) => instance.addImport(name, from),
    finish() {
      other?.finish()
      instance.finish()
    },
  }
}

function hostOf(source: SourceFile, sections: Section[], template: Template): Host {
  const scripts = sections.filter(({ name }) => name === 'script')
  const isForeign = (each: Section) =>
    !!each.attribute('src') || !/^[jt]sx?$/.test(extensionOf(each))
  if (scripts.some(isForeign)) {
    const access = () => ELSEWHERE
    const script = new Script(source, { start: 0, end: 0, extension: 'ts', access })
    return { script, access, expose: (name) => name, finish() {} }
  }
  const setup = scripts.find(({ attribute }) => attribute('setup') !== undefined)
  // Vue takes an empty script for none.
  const plain = scripts.find(
    (each) => each !== setup && source.text.slice(each.start, each.end).trim(),
  )
  return plain && !setup
    ? optionsHost(source, plain, template)
    : setupHost(source, template, setup, plain)
}

export const readVue: Reader = (source) => {
  const { sections, template } = parseVue(source)
  for (const section of sections) {
    const lang = section.attribute('lang')
    if (section.name !== 'template' || isHtml(lang)) continue
    const reason = `This template is written in ${lang}, and only HTML is read. Extract its texts by hand.`
    source.leave(sentenceOf([`<template lang="${lang}">`]), section, reason)
  }
  const { script, access, expose, finish } = hostOf(source, sections, template)
  const isScoped = sections.some(
    ({ name, attribute }) => name === 'style' && attribute('scoped') !== undefined,
  )
  const dialect = new VueDialect(source, { expose, isScoped, indent: indentOf(source.text) })
  new Markup(new Walker(script, access, true), dialect).read(template.nodes)
  finish()
}
