import { expect } from 'chai'
import fc from 'fast-check'
import { I18n } from 't18n'
import { po } from '../files/support.js'
import { project } from './support.js'

const KEYS = ['a', 'b', 'c']
/** Each plural form, with a count that gets it. The PO catalog has a fourth, for 1 alone. */
const FORMS = { one: 21, few: 2, other: 5 }
const SLOTS = [...KEYS, ...Object.keys(FORMS)]
const SERBIAN =
  'nplurals=4; plural=n==1 ? 3 : n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;'

const quoted = JSON.stringify
const present = (texts) => KEYS.filter((key) => texts[key] !== undefined)

/** By extension, a catalog file with some texts. `kept` is in each, and nobody edits it. */
const CATALOGS = {
  yml: (texts) =>
    [
      'kept: Kept',
      ...present(texts).map((key) => `${key}: ${quoted(texts[key])} # note`),
      'n: !!pl',
      ...Object.keys(FORMS).map((form) => `  ${form}: ${quoted(texts[form])}`),
    ].join('\n'),
  json: (texts) =>
    quoted({
      kept: 'Kept',
      ...Object.fromEntries(present(texts).map((key) => [key, texts[key]])),
      ...Object.fromEntries(Object.keys(FORMS).map((form) => [`n_${form}`, texts[form]])),
    }),
  po: (texts) =>
    po(
      [
        'msgid "kept"\nmsgstr "Kept"\n',
        ...present(texts).map((key) => `msgid "${key}"\nmsgstr ${quoted(texts[key])}\n`),
        'msgid "n"\nmsgid_plural "ns"',
        ...[texts.one, texts.few, texts.other, 'Only one'].map(
          (text, at) => `msgstr[${at}] ${quoted(text)}`,
        ),
      ].join('\n'),
      { plurals: SERBIAN },
    ),
}

const withSuffixes = (texts) => JSON.parse(CATALOGS.json(texts))
const asYaml = (tree, indent = '') =>
  Object.entries(tree)
    .map(([key, value]) =>
      typeof value === 'string'
        ? `${indent}${key}: ${quoted(value)}\n`
        : `${indent}${key}:\n${asYaml(value, `${indent}  `)}`,
    )
    .join('')
const nested = (texts) => ({
  kept: 'Kept',
  ...Object.fromEntries(present(texts).map((key) => [key, texts[key]])),
  n: Object.fromEntries(Object.keys(FORMS).map((form) => [form, texts[form]])),
})

/**
 * Each kind of catalog. `code` is in every text, and prints as nothing but `X`. A text that ends
 * with `broken` does not parse.
 */
const KINDS = [
  ...Object.entries(CATALOGS).map(([format, write]) => ({ format, write })),
  {
    syntax: 'icu',
    format: 'po',
    write: CATALOGS.po,
    code: '{x, select, other {{x}}}',
    broken: '{',
  },
  {
    syntax: 'vue',
    format: 'json',
    write: (texts) => quoted(nested(texts)),
    code: "{'X'}",
    broken: ' @',
    plural: 'n',
  },
  {
    syntax: 'i18next',
    format: 'json',
    write: CATALOGS.json,
    code: '{{x, uppercase}}',
    broken: '$t({{x}})',
  },
  {
    syntax: 'i18next',
    format: 'yml',
    write: (texts) => asYaml(withSuffixes(texts)),
    code: '{{- x}}',
  },
  {
    syntax: 'rails',
    format: 'yml',
    write: (texts, code) => asYaml({ [code]: nested(texts) }),
    code: '%<x>s',
    plural: 'n',
  },
]

/** By extension, what a translator's editor does to one unit. */
const EDITORS = {
  po(file, id, text, isDraft) {
    const entry = new RegExp(`^#, .*\\n(msgctxt "${id}"\\nmsgid .*\\n)msgstr .*(\\n".*)*`, 'm')
    // Like gettext's tools, this one drops the flag that it does not know.
    return file.replace(
      entry,
      (_, head) => `${isDraft ? '#, fuzzy\n' : ''}${head}msgstr ${quoted(text)}`,
    )
  },
  xlf(file, id, text, isDraft) {
    const unit = new RegExp(`(<trans-unit id="${id}"[^]*?)<target[^]*?</target>`)
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    return file.replace(
      unit,
      (_, head) =>
        `${head}<target state="${isDraft ? 'needs-l10n' : 'translated'}">${escaped}</target>`,
    )
  },
}

const text = fc.string({ unit: fc.constantFrom(...'aж "\\#:&<\n'), maxLength: 4 })
const history = fc.record({
  isTranslated: fc.boolean(),
  developer: fc.constantFrom('leaves', 'leaves', 'edits', 'deletes'),
  translator: fc.constantFrom('leaves', 'leaves', 'edits', 'edits', 'drafts', 'clears', 'breaks'),
  text,
})
const histories = fc.record(Object.fromEntries(SLOTS.map((slot) => [slot, history])))

/** One text: at the export, in the catalog at the import, in the file, and what must come of it. */
function story(slot, { isTranslated, developer, translator: wanted, text: words }, kind) {
  const isForm = slot in FORMS
  const text = (kind.code ?? '') + words
  // A broken form keeps the other forms of its message out too.
  const translator = wanted === 'breaks' && (isForm || !kind.broken) ? 'edits' : wanted
  const exported = isTranslated || isForm ? `old ${slot}${text}` : undefined
  let current = developer === 'edits' ? `ours ${text}` : exported
  if (developer === 'deletes' && !isForm) current = undefined
  const theirs = {
    edits: `theirs ${text}`,
    drafts: `draft ${text}`,
    clears: '',
    breaks: text + kind.broken,
  }[translator]
  const isTaken = translator === 'edits' && current === exported
  const code = {
    edits: 'IMPORT_CONFLICT',
    drafts: 'NEEDS_REVIEW',
    breaks: current === exported ? 'INVALID_MESSAGE' : 'IMPORT_CONFLICT',
  }[translator]
  const isDraft = translator === 'drafts'
  return {
    exported,
    current,
    theirs,
    isDraft,
    result: (isTaken ? theirs : current)?.replace(kind.code, 'X'),
    codes: (!isTaken && code) || [],
  }
}

describe('an import changes only what a translator finished and changed', () => {
  for (const kind of KINDS) {
    const { format, write, syntax, plural = 'n!pl' } = kind
    const flags = syntax ? ['--syntax', syntax] : []
    for (const [extension, edit] of Object.entries(EDITORS)) {
      it(`in a .${format} catalog${syntax ? ` of ${syntax}` : ''}, through .${extension}`, async () => {
        const property = fc.asyncProperty(histories, async (all) => {
          const stories = SLOTS.map((slot) => [slot, story(slot, all[slot], kind)])
          const textsAt = (time) =>
            Object.fromEntries(stories.map(([slot, each]) => [slot, each[time]]))
          const [catalog, out] = [`i18n/sr.${format}`, `out.${extension}`]
          const work = project({
            [`i18n/en.${format}`]: write(
              Object.fromEntries(SLOTS.map((slot) => [slot, `Source ${slot}${kind.code ?? ''}`])),
              'en',
            ),
            [catalog]: write(textsAt('exported'), 'sr'),
          })
          await work.run('export', '--out', out, ...flags)
          work.write(catalog, write(textsAt('current'), 'sr'))
          for (const [slot, { theirs, isDraft }] of stories) {
            const id = slot in FORMS ? `${plural}\\[${slot}\\]` : slot
            if (theirs !== undefined) work.write(out, edit(work.read(out), id, theirs, isDraft))
          }

          const { stdout, stderr } = await work.run('import', out, ...flags)
          const { t } = new I18n('sr', `${work.dir}/i18n`, { syntax, onWarning() {} })
          const values = { x: 'X' }
          const own = (slot) => (t[slot].$locale === 'sr' ? t[slot](values) : undefined)
          const shown = SLOTS.map((slot) => [
            slot,
            slot in FORMS ? t.n(FORMS[slot], values) : own(slot),
          ])
          expect([stderr, t.kept(), Object.fromEntries(shown)]).to.eql([
            '',
            'Kept',
            textsAt('result'),
          ])
          if (format === 'po') expect(t.n(1)).to.equal('Only one')
          expect(stdout.match(/[A-Z_]+(?=\]$)/gm) ?? []).to.have.members(
            stories.flatMap(([, { codes }]) => codes),
          )
        })
        await fc.assert(property, { seed: 11, numRuns: Number(process.env.RUNS ?? 12) })
      })
    }
  }
})
