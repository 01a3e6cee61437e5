type Options = Record<string, string | undefined>

/** A pipe, and the names of the options that it stands for. */
type Translation = [pipe: string, ...understood: string[]]

const FORMATS: Record<string, (options: Options, argument: string) => Translation> = {
  number({ style, notation, currency, minimumFractionDigits: min, maximumFractionDigits: max }) {
    if (style === 'currency') return [`currency:${currency}`, 'style', 'currency']
    if (style === 'percent') return ['number:percent', 'style']
    if (notation === 'compact') return ['number:compact', 'notation']
    const isFixed = min === undefined ? max === '0' : (max ?? min) === min
    return isFixed
      ? [`number:${min ?? max}`, 'minimumFractionDigits', 'maximumFractionDigits']
      : ['number']
  },
  currency: (options, argument) => [`currency:${options.currency ?? argument}`, 'currency'],
  datetime({ timeStyle, hour, dateStyle, day }) {
    if (!timeStyle && !hour) return ['date']
    return [dateStyle || day ? 'datetime' : 'datetime:time']
  },
  list: ({ type }) => (type === 'disjunction' ? ['list:or', 'type'] : ['list']),
  uppercase: () => ['upper'],
  lowercase: () => ['lower'],
}

/**
 * Turns i18next's formats into pipes: `number(minimumFractionDigits: 2), uppercase` becomes
 * `|number:2|upper`. One that t18n does not have becomes a pipe of its name, for the user to add.
 */
export function toPipes(formats: string, onInexact: () => void): string {
  let pipes = ''
  for (const [format] of formats.matchAll(/[^,(\s][^,(]*(\([^)]*\))?/g)) {
    const [, name, argument = ''] = /^(\w+)\s*(?:\(([^"{}|]*)\))?$/.exec(format) ?? []
    if (!name) onInexact()
    else if (!Object.hasOwn(FORMATS, name.toLowerCase())) {
      pipes += argument ? `|${name}:"${argument}"` : `|${name}`
    } else {
      const options = readOptions(argument)
      const translate = FORMATS[name.toLowerCase()] as (typeof FORMATS)[string]
      const [pipe, ...understood] = translate(options, argument.trim())
      if (Object.keys(options).some((option) => !understood.includes(option))) onInexact()
      pipes += `|${pipe}`
    }
  }
  return pipes
}

function readOptions(argument: string): Options {
  const pairs = argument.matchAll(/\b(\w+)\s*:\s*'?([^;']*)/g)
  return Object.fromEntries(Array.from(pairs, ([, name, value]) => [name, value?.trim()]))
}
