type Strftime = (format: string) => string

const hour = (format: Strftime): string => format('%-I:%M').replace(':00', '')
const meridiem = (format: Strftime): string => (Number(format('%H')) < 12 ? 'a.m.' : 'p.m.')

/** The letters of Django's `date` filter, as a format of `l` where there is one. */
const LETTERS: Record<string, string | ((format: Strftime) => string)> = {
  d: '%d',
  j: '%-d',
  D: '%a',
  l: '%A',
  w: '%w',
  z: '%-j',
  W: '%-V',
  m: '%m',
  n: '%-m',
  M: '%b',
  N: '%b',
  E: '%B',
  F: 'month',
  y: '%y',
  Y: '%Y',
  o: '%G',
  g: '%-I',
  G: '%-H',
  h: '%I',
  H: '%H',
  i: '%M',
  s: '%S',
  u: '%L000',
  A: '%p',
  e: '%Z',
  T: '%Z',
  O: '%z',
  U: '%s',
  c: '%Y-%m-%dT%H:%M:%S%:z',
  r: '%a, %d %b %Y %H:%M:%S %z',
  a: meridiem,
  f: hour,
  b: (format) => format('%b').toLowerCase(),
  t: (format) =>
    String(new Date(Number(format('%F').slice(0, -6)), Number(format('%m')), 0).getDate()),
  P: (format) =>
    ({ '0000': 'midnight', '1200': 'noon' })[format('%H%M')] ??
    `${hour(format)} ${meridiem(format)}`,
  S(format) {
    const day = Number(format('%d'))
    return (Math.floor(day / 10) !== 1 && ['', 'st', 'nd', 'rd'][day % 10]) || 'th'
  },
}

/** Formats by Django's letters. A backslash makes the next character plain. */
export function formatDjangoDate(letters: string, format: Strftime): string {
  return letters.replace(/\\(.)|[a-z]/gi, (letter, plain) => {
    const meaning = LETTERS[letter]
    if (!meaning) return plain ?? letter
    return typeof meaning === 'string' ? format(meaning) : meaning(format)
  })
}
