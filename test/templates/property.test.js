// Whatever a template holds, it renders after `t18n extract` as it did before.
import { expect } from 'chai'
import fc from 'fast-check'
import { app, asShown, CATALOGS, render } from './support.js'

const RUNS = Number(process.env.RUNS ?? 1)
const COMPONENTS = 6

const PROPS = [
  { n: 1, name: 'Ann <b>', year: 2024, none: null, list: ['a', 'b'], on: true },
  { n: 0, name: '%1 {x}', year: 12345.5, list: [], on: false },
  { n: 7, name: '', year: 0, none: false, list: [{ a: 1 }], on: true },
]

const one = (...values) => fc.constantFrom(...values)
const joined = (piece, maxLength) =>
  fc.array(piece, { minLength: 1, maxLength }).map((pieces) => pieces.join(''))

const WORDS = ['Hello', 'your cart', 'Pay now', "don't", 'It is late.', 'Größe', 'a &amp; b']
const SIGNS = [
  '50%',
  '%1',
  '%&#123;n&#125;',
  '&#123;x&#125;',
  '&lt;b&gt;',
  '&quot;',
  "'",
  '#',
  '$t(a)',
  ' | ',
  ' -\n',
  ' &middot; ',
  ', ',
  '!',
]
const SPACES = [' ', ' ', ' ', '  ', '\t', '\n', '\n    ', '&nbsp;', ' &#32;']
const VALUES = [
  'name',
  'n',
  'year',
  'none',
  'list',
  'list.length',
  "' '",
  'n + 1',
  "on ? 'Yes please' : 'No thanks'",
  "n === 1 ? 'file' : 'files'",
  "'Dear ' + name",
]

const DIALECTS = {
  vue: {
    output: (code) => `{{ ${code} }}`,
    attribute: (code) => `:title="${code}"`,
    choice: (a, b) => `<b v-if="on">${a}</b>\n<template v-else>${b}</template>`,
    plural: 'item<template v-if="n !== 1">s</template>',
    loop: (alias, inner) => `<span v-for="${alias} in list">${inner}{{ ${alias} }}</span>`,
    files: [
      (body) =>
        `<script setup>\ndefineProps(${NAMES})\n</script>\n<template><div>${body}</div></template>`,
      (body) =>
        `<template><div>${body}</div></template>\n<script>\nexport default { props: ${NAMES} }\n</script>\n<style scoped>b { top: 0 }</style>`,
      (body) =>
        `<script>\nexport default {\n  props: ${NAMES},\n  setup(props) {\n    if (props.on) return {}\n    return { t: 1 }\n  },\n}\n</script>\n<template><div>${body}{{ on || t }}</div></template>`,
    ],
  },
  svelte: {
    output: (code) => `{${code}}`,
    attribute: (code) => `title="Shown to {${code}} only"`,
    choice: (a, b) => `{#if on}${a}{:else}${b}{/if}`,
    plural: 'item{#if n !== 1}s{/if}',
    loop: (alias, inner) => `{#each list as ${alias}}${inner}{${alias}}{/each}`,
    files: [
      (body) => `<script>\n${BOX}\nconst { ${KEYS} } = $props()\n</script>\n${body}`,
      (body) =>
        `<script>\n${BOX}\nexport let ${KEYS}\n</script>\n<slot />${body}\n<style>i { top: 0 }</style>`,
      (body) =>
        `<script>\n${BOX}\nexport let ${KEYS}\nconst t = 1, link = 2\n</script>\n<div style="white-space: pre-line">${body}{t}{link}</div>`,
    ],
  },
}
const KEYS = Object.keys(PROPS[0])
const NAMES = JSON.stringify(KEYS)
const BOX = "import BoxLink from './BoxLink.svelte'"

function components({ output, attribute, choice, plural, loop, files }) {
  const text = fc.oneof(one(...WORDS), one(...WORDS), one(...SPACES), one(...SPACES), one(...SIGNS))
  const title = fc.oneof(
    one('', '', ' class="x"'),
    joined(text, 4).map((value) => ` title="${value}"`),
    one(...VALUES).map((code) => ` ${attribute(code)}`),
  )
  const line = (depth) => {
    const leaves = [
      text,
      text,
      text,
      text,
      one(...VALUES).map(output),
      one('<br>', '<img alt="A cat">', '<code>npm i</code>', '<!-- c -->', plural),
    ]
    if (!depth) return joined(fc.oneof(...leaves), 4)
    const inner = line(depth - 1)
    const element = fc
      .tuple(one('b', 'i', 'span', 'BoxLink', depth > 1 ? 'a' : 'em'), title, inner)
      .map(
        ([name, given, content]) =>
          `<${name}${name === 'BoxLink' ? ' label="Open it"' : given}>${content}</${name}>`,
      )
    const block = fc.oneof(
      fc.tuple(inner, inner).map((branches) => choice(...branches)),
      fc.tuple(one('t', 'item', 'b'), inner).map((each) => loop(...each)),
    )
    return joined(fc.oneof(...leaves, element, element, block), 7)
  }
  const body = joined(
    fc.oneof(
      line(2).map((content) => `<p>${content}</p>`),
      line(1),
    ),
    3,
  )
  return fc.tuple(one(...files), body).map(([file, content]) => file(content))
}

describe('extract, on generated templates', () => {
  for (const [at, catalog] of Object.keys(CATALOGS).entries()) {
    for (const [extension, dialect] of Object.entries(DIALECTS)) {
      it(`keeps the render of .${extension} files, with a catalog in ${catalog}`, async () => {
        for (let run = 0; run < RUNS; run++) {
          const samples = fc.sample(components(dialect), {
            seed: 3 * run + at,
            numRuns: COMPONENTS,
          })
          const sources = samples.map((text, index) => [`Part${index}.${extension}`, text])
          const own = app(Object.fromEntries(sources), catalog)
          const { messages, stderr } = await own.extract()
          expect(stderr).not.to.include('UNPARSED')
          expect(messages.length).to.be.above(COMPONENTS)
          const i18n = own.i18n()
          for (const [file, before] of sources) {
            const after = own.code(file)
            const shown = async (...args) =>
              (await render(file, ...args)).map((html) => asShown(html, file, before))
            expect(await shown(after, i18n, PROPS), `${before}\n\n${after}\n`).to.eql(
              await shown(before, undefined, PROPS),
            )
          }
          const [again] = (await own.extract()).messages
          expect(again, again && Object.fromEntries(sources)[again.file.slice(4)]).to.equal(
            undefined,
          )
        }
      })
    }
  }
})
