import { spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect } from 'chai'
import { folder } from '../support/folders.js'

const root = fileURLToPath(new URL('../..', import.meta.url))

const APP = `
import express from 'express'
import type {} from 't18n'
import { i18nMiddleware } from 't18n/express'

declare module 't18n' {
  interface Register { translations: { hello(name: string): string } }
}

const locale = i18nMiddleware('./i18n', { order: [(req) => req.get('x-locale'), 'header'] })
locale.catalog.i18n('pl').t.hello('Ann')

express().use(locale).get('/:locale/:id', locale, async (req, res) => {
  const switched: boolean = await req.setLocale(req.params.locale)
  const texts: string[] = [req.t.hello('Ann'), res.locals.t.hello('Ann'), req.l(1), req.params.id]
  texts.push(req.localePath('pl'), res.locals.localePath(req.i18n.formats, '/about'))
  res.json([switched, texts, req.i18n.locale.code, res.locals.i18n.locale.direction])
  // @ts-expect-error no such key
  req.t.helo('Ann')
  // @ts-expect-error the argument is missing
  res.locals.t.hello()
  // @ts-expect-error no such parameter
  req.params.slug
})
// @ts-expect-error no such source
i18nMiddleware('./i18n', { order: ['body'] })
`

describe("The middleware's types", () => {
  for (const [version, name] of Object.entries({ 4: 'express4', 5: 'express' })) {
    it(`carry the catalog's types to req and res.locals, with @types/express ${version}`, () => {
      const paths = {
        express: [join(root, 'node_modules/@types', name, 'index.d.ts')],
        t18n: [join(root, 'entries/index.d.ts')],
        't18n/express': [join(root, 'entries/express.d.ts')],
      }
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module: 'nodenext',
        types: ['node'],
        paths,
      }
      const dir = folder({ 'app.mts': APP, 'tsconfig.json': JSON.stringify({ compilerOptions }) })
      symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'), 'junction')
      const tsc = join(root, 'node_modules/typescript/bin/tsc')
      const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', dir], { encoding: 'utf8' })
      expect({ stdout, status }).to.deep.equal({ stdout: '', status: 0 })
    })
  }
})
