// Makes a project, and a rename in it, from a source of choices.
import fc from 'fast-check'
import { catalogFiles, hasNamespaces, hasSuffixes } from './catalog.js'
import { codeFiles, FIXED, TEMPLATES, USES } from './code.js'

const WORDS =
  'cart Total berth fare größe log-in seat quay wagon zone night2 Ticket halt rail lamp gate'.split(
    ' ',
  )
const NEW_WORDS = ['basket', 'Sum', 'tür', 'sign-up', 'aisle']
export const WAYS = [...Object.keys(USES), ...Object.keys(TEMPLATES)]

const startsWith = (keys, start) => start.every((key, at) => key === keys[at])

/** @param ways Those in which the renamed key is used. Other keys are used in others. */
export function generate(gen, kind, ways, isMove) {
  const pick = (list) => list[gen(fc.nat, list.length - 1)]
  const chance = (share) => gen(fc.nat, 99) < share * 100
  const shuffled = (list) => gen(fc.shuffledSubarray, list, { minLength: list.length })
  const isPo = kind.format === 'po'
  const isSpaced = (word) =>
    !hasNamespaces(kind) && kind.syntax !== 'rails' && chance(0.1) ? `${word} now` : word
  const words = shuffled(WORDS)
  const fresh = shuffled(NEW_WORDS).map(isSpaced)
  // A namespace of i18next has no other letters.
  const tops = words.filter((word) => word !== 'größe').slice(0, 3)
  const rest = words.filter((word) => !tops.includes(word))
  const branches = [
    [tops[0]],
    [tops[1]],
    isPo ? [] : [tops[0], tops[2]],
    hasNamespaces(kind) ? [tops[1]] : [],
  ]

  const shapes = [
    'text',
    'text',
    'plural',
    ...(hasSuffixes(kind) ? ['context'] : []),
    ...(isPo ? [] : ['list']),
  ]
  const messages = rest.slice(0, 10).map((key, index) => ({
    keys: [...branches[index % 4], isSpaced(key)],
    word: `text${index}`,
    shape: index < 4 ? 'text' : pick(shapes),
    style: pick(['plain', 'single', 'double', 'block']),
    comment: chance(0.4) ? `About text${index}` : undefined,
  }))
  for (const message of kind.syntax === 'icu' ? [] : messages.slice(4)) {
    if (chance(0.4)) Object.assign(message, { shape: 'text', target: pick(messages.slice(0, 4)) })
  }
  const callable = messages.filter(({ shape }) => shape !== 'list')

  const subject = pick(callable)
  const from = subject.keys.slice(
    0,
    chance(0.35) ? pick([1, Math.max(1, subject.keys.length - 1)]) : undefined,
  )
  const isBranch = from.length < subject.keys.length
  const top = fresh.find((word) => word !== 'tür')
  const name = from.length === 1 ? top : fresh[0]
  const homes = [
    ...branches,
    [fresh.findLast((word) => word !== 'tür')],
    from.slice(0, -1).concat(fresh[1]),
  ].filter(
    (branch) =>
      !startsWith(branch, from) &&
      (isPo ? !isBranch && branch.length < 2 : branch.length || !hasNamespaces(kind)),
  )
  const to =
    isMove && homes.length ? [...pick(homes), pick([name, from.at(-1)])] : from.with(-1, name)
  if (to.join() === from.join()) to[to.length - 1] = name
  const isInPlace = to.length === from.length && startsWith(to, from.slice(0, -1))

  const usedAs = ({ keys }, way) => {
    const siblings = callable.filter(
      (each) => each.keys.length === keys.length && startsWith(each.keys, keys.slice(0, -1)),
    )
    return {
      name: way,
      keys,
      sibling: (siblings.find((each) => each.keys !== keys) ?? siblings[0]).keys.at(-1),
    }
  }
  const canFollow = (way) => isInPlace || !FIXED.includes(way)
  const uses = [
    ...ways.map((way) => usedAs(subject, way)),
    ...callable.map((message) => usedAs(message, pick(WAYS.filter(canFollow)))),
  ]

  const style = {
    step: pick(['  ', '    ']),
    isSorted: chance(0.6),
    isSpaced: chance(0.3),
    hasBraces: chance(0.3),
  }
  // French lacks some messages, but has each branch.
  const french = messages.filter((_, index) => index < 4 || chance(0.7))
  const pattern = kind.layout === 'pattern' ? '{namespace}/texts_{locale}.{ext}' : undefined
  const options = { syntax: kind.syntax, pattern }
  const catalog = Object.entries(
    catalogFiles(kind, { de: messages, en: messages, fr: french }, style),
  )
  const files = {
    ...Object.fromEntries(catalog.map(([path, text]) => [`i18n/${path}`, text])),
    ...codeFiles(
      uses,
      messages.filter(({ shape }) => shape === 'context').map(({ keys }) => keys),
    ),
  }
  const saved = pick([
    (text) => text,
    (text) => text,
    (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  ])
  for (const path of Object.keys(files)) files[path] = saved(files[path])
  files['t18n.config.js'] =
    `export default ${JSON.stringify({ ...options, src: 'src', keep: [subject.keys.join('.')] })}\n`
  const moving = messages.filter(({ keys }) => startsWith(keys, from))
  return { files, options, from, to, isInPlace, style, messages, moving }
}
