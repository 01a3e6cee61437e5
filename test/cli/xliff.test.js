import { expect } from 'chai'
import { catalog } from './support.js'

const old = (unit) =>
  `<xliff version="1.2"><file source-language="en" target-language="de"><body><group>\n<trans-unit id="a">${unit}</trans-unit></group></body></file></xliff>`
const modern = (unit) =>
  `<x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="de"><x:file id="f"><x:unit id="u1" name="a">${unit.replace(/<(\/?)(?=\w)/g, '<$1x:')}</x:unit></x:file></x:xliff>`
const SOURCE = '<source>Hi <ph id="1">%1</ph></source>'

async function imported(content) {
  const work = catalog({ en: 'a: Hi %1' }, { 'in.xlf': content })
  const result = await work.run('import', 'in.xlf')
  return { ...result, text: work.t('de').a.$locale === 'de' ? work.t('de').a() : undefined }
}

describe('XLIFF', () => {
  it('is written as 1.2, with placeholders as codes', async () => {
    const work = catalog({ en: 'a: "%1 & %2"', de: 'a: "%2 < %1"' })
    await work.run('export', '--format', 'xliff')
    expect(work.read('t18n-export/de.xlf'))
      .to.include('<xliff version="1.2"')
      .and.to.include('<source><ph id="1">%1</ph> &amp; <ph id="2">%2</ph></source>')
      .and.to.include(
        '<target state="translated"><ph id="2">%2</ph> &lt; <ph id="1">%1</ph></target>',
      )
  })

  it('marks what is finished as approved, and what is stale as needing adaptation', async () => {
    const work = catalog({ en: 'a: A\nb: B\nc: C', de: 'a: Ah\nb: Be' })
    await work.run('lock')
    work.edit('i18n/en.yml', 'B', 'Changed')
    await work.run('export', '--out', 'de.xlf')
    expect(
      work
        .read('de.xlf')
        .match(/(approved|state)="[^"]*"/g)
        .join(' '),
    ).to.equal(
      'approved="yes" state="translated" state="needs-adaptation" state="needs-translation"',
    )
  })

  it('leaves the words inside a placeholder open to the translator', async () => {
    const work = catalog({ en: `a: '%{n|number:2} %{p(day|days)} %{b|yesno:"off,on"}'` })
    await work.run('export', '--locale', 'de', '--out', 'de.xlf')
    expect(work.read('de.xlf')).to.include('2}</ph> %{p(day|days)} %{b|yesno:"off,on"}</source>')
  })

  for (const [title, content, text] of [
    [
      'CDATA and comments',
      old(`${SOURCE}<target><![CDATA[<b>]]><!-- c -->&#233;</target>`),
      '<b>é',
    ],
    [
      'segments and empty codes',
      old(`${SOURCE}<target><mrk mtype="seg">A <x id="1"/></mrk></target>`),
      'A %1',
    ],
    ['no suggestion', old(`${SOURCE}<alt-trans><target>Maybe</target></alt-trans>`), undefined],
    ['no copy of the source', old(`${SOURCE}<target state="new">Hi %1</target>`), undefined],
    [
      'a text typed in by hand',
      old(`${SOURCE}<target state="needs-translation">Da</target>`),
      'Da',
    ],
    [
      'nothing that needs review',
      old(`${SOURCE}<target state="needs-review-translation">Da</target>`),
      undefined,
    ],
    ['UTF-16', Buffer.from(`\ufeff${old(`${SOURCE}<target>Grüß</target>`)}`, 'utf16le'), 'Grüß'],
    [
      'a declared code page',
      Buffer.from(
        `<?xml version="1.0" encoding="windows-1252"?>${old(`${SOURCE}<target>ü\x80</target>`)}`,
        'latin1',
      ),
      'ü€',
    ],
    [
      '2.0 with segments and original data',
      modern(`<originalData><data id="d">%1</data></originalData>
        <segment state="final"><source>Hi</source><target order="3">Hallo<cp hex="1B"/></target></segment>
        <ignorable><source> </source></ignorable>
        <segment><source><ph id="1" dataRef="d"/></source><target order="1"><ph id="1" dataRef="d"/></target></segment>`),
      '%1 Hallo\x1b',
    ],
  ]) {
    it(`gives ${title}`, async () =>
      expect(await imported(content)).to.include({ stderr: '', text }))
  }

  for (const [title, content, cause] of [
    ['a bare ampersand', old('<target>a &nbsp; b</target>'), 'not well-formed'],
    ['an ampersand far from any semicolon', old('<target>a & b</target>\n\n'), 'in.xlf:2:30:'],
    ['endless nesting', old('<g>'.repeat(10_000)), 'NESTING_TOO_DEEP'],
    ['a file cut short', old(`${SOURCE}<target>a</target>`).slice(0, -20), 'not well-formed'],
    [
      'an entity of its own',
      `<!DOCTYPE x [<!ENTITY e "text">]>${old('<target>&e;</target>')}`,
      'not well-formed',
    ],
    ['unescaped HTML', old('<target><b>a</b></target>'), 'in.xlf:2:28: error: <b> is no element'],
    ['a code that stands for nothing', old('<target><x id="9"/></target>'), 'does not say'],
    ['other XML', '<resources/>', 'not XLIFF'],
    ['an undeclared code page', Buffer.from(old('<target>ü</target>'), 'latin1'), 'encoding'],
  ]) {
    it(`is refused for ${title}`, async () => {
      const { status, stderr, text } = await imported(content)
      expect([status, text]).to.eql([2, undefined])
      expect(stderr).to.include(cause)
    })
  }
})

describe('XLIFF over a good translation', () => {
  const seg = (id, text = '') => `<mrk mtype="seg" mid="${id}">${text}</mrk>`
  const SEGMENTED = `${SOURCE}<seg-source>${seg(1, 'Hi')} ${seg(2, '%1')}</seg-source>`
  const BOLD = '<source><bpt id="1">&lt;b></bpt>x<ept id="1">&lt;/b></ept></source>'
  const TRADOS = '<sdl:seg-defs><sdl:seg id="1" conf="Draft"/></sdl:seg-defs>'

  for (const [title, content, text, code] of [
    [
      'a draft',
      old(`${SOURCE}<target state="needs-translation">Da</target>`),
      'Gut',
      'NEEDS_REVIEW',
    ],
    [
      'a draft in 2.0',
      modern('<segment state="initial"><source>Hi</source><target>Da</target></segment>'),
      'Gut',
      'NEEDS_REVIEW',
    ],
    ['a draft of Trados', old(`${SOURCE}<target>Da</target>${TRADOS}`), 'Gut', 'NEEDS_REVIEW'],
    ['empty segments', old(`${SEGMENTED}<target>${seg(1)} ${seg(2)}</target>`), 'Gut'],
    [
      'one empty segment',
      old(`${SOURCE}<target>${seg(1, 'Da')} ${seg(2)}</target>`),
      'Gut',
      'NEEDS_REVIEW',
    ],
    [
      'an absent segment',
      old(`${SEGMENTED}<target>${seg(1, 'Da')}</target>`),
      'Gut',
      'NEEDS_REVIEW',
    ],
    ['all segments', old(`${SEGMENTED}<target>${seg(1, 'Da')} ${seg(2, '%1')}</target>`), 'Da %1'],
    [
      'tracked changes',
      old(
        `${SOURCE}<target><mrk mtype="x-sdl-deleted">Alt</mrk><mrk mtype="x-sdl-added">Neu</mrk></target>`,
      ),
      'Neu',
    ],
    [
      'an empty pair with one id',
      old(`${BOLD}<target><bpt id="1"/>y<ept id="1"/></target>`),
      '<b>y</b>',
    ],
    [
      'a <g> that hides markup',
      old('<source>Hi <g id="1">you</g></source><target><g id="1">du</g></target>'),
      'Gut',
      'UNKNOWN_CODE',
    ],
    [
      'a <g> that hides nothing',
      old('<source><g id="1">Hi</g> %1</source><target><g id="1">Da</g> %1</target>'),
      'Da %1',
    ],
    [
      'a suggestion with codes of its own',
      modern(`<matches><match><originalData><data id="d">%2</data></originalData><source><ph id="1" equiv="%2"/></source></match></matches>
        <originalData><data id="d">%1</data></originalData>
        <segment><source>Hi <ph id="1" dataRef="d"/></source><target>Da <ph id="1"/></target></segment>`),
      'Da %1',
    ],
    ['an indented target', old(`${SOURCE}<target>\n    Da\n    <x id="1"/>\n  </target>`), 'Da %1'],
    ['an indented empty target', old(`${SOURCE}<target>\n  </target>`), 'Gut'],
  ]) {
    it(`gives ${JSON.stringify(text)} and ${code ?? 'no finding'} for ${title}`, async () => {
      const work = catalog({ en: 'a: Hi %1', de: 'a: Gut' }, { 'in.xlf': content })
      const { stdout, stderr } = await work.run('import', 'in.xlf')
      expect([stderr, work.t('de').a(), /\[(\w+)\]/.exec(stdout)?.[1]]).to.eql(['', text, code])
    })
  }
})
