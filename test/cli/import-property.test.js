import { expect } from 'chai'
import fc from 'fast-check'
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
  translator: fc.constantFrom('leaves', 'leaves', 'edits', 'edits', 'drafts', 'clears'),
  text,
})
const histories = fc.record(Object.fromEntries(SLOTS.map((slot) => [slot, history])))

/** One text: at the export, in the catalog at the import, in the file, and what must come of it. */
function story(slot, { isTranslated, developer, translator, text }) {
  const isForm = slot in FORMS
  const exported = isTranslated || isForm ? `old ${slot}${text}` : undefined
  let current = developer === 'edits' ? `ours ${text}` : exported
  if (developer === 'deletes' && !isForm) current = undefined
  const theirs = { edits: `theirs ${text}`, drafts: `draft ${text}`, clears: '' }[translator]
  const isTaken = translator === 'edits' && current === exported
  const code = { edits: 'IMPORT_CONFLICT', drafts: 'NEEDS_REVIEW' }[translator]
  const isDraft = translator === 'drafts'
  return {
    exported,
    current,
    theirs,
    isDraft,
    result: isTaken ? theirs : current,
    codes: (!isTaken && code) || [],
  }
}

describe('an import changes only what a translator finished and changed', () => {
  for (const [format, write] of Object.entries(CATALOGS)) {
    for (const [extension, edit] of Object.entries(EDITORS)) {
      it(`in a .${format} catalog, through .${extension}`, async () => {
        const property = fc.asyncProperty(histories, async (all) => {
          const stories = SLOTS.map((slot) => [slot, story(slot, all[slot])])
          const textsAt = (time) =>
            Object.fromEntries(stories.map(([slot, each]) => [slot, each[time]]))
          const [catalog, out] = [`i18n/sr.${format}`, `out.${extension}`]
          const work = project({
            [`i18n/en.${format}`]: write(
              Object.fromEntries(SLOTS.map((slot) => [slot, `Source ${slot}`])),
            ),
            [catalog]: write(textsAt('exported')),
          })
          await work.run('export', '--out', out)
          work.write(catalog, write(textsAt('current')))
          for (const [slot, { theirs, isDraft }] of stories) {
            const id = slot in FORMS ? `n!pl\\[${slot}\\]` : slot
            if (theirs !== undefined) work.write(out, edit(work.read(out), id, theirs, isDraft))
          }

          const { stdout, stderr } = await work.run('import', out)
          const t = work.t('sr')
          const own = (slot) => (t[slot].$locale === 'sr' ? t[slot]() : undefined)
          const shown = SLOTS.map((slot) => [slot, slot in FORMS ? t.n(FORMS[slot]) : own(slot)])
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
