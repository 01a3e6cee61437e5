// The module by which a page imports its parts of the client. The bundler drops all the others.
import { pipes as ownPipes } from '@t18n/core/filters/extensions.js'
import { mapValues } from '@t18n/core/records.js'
import type { ChosenParts } from './parts.js'

const json = JSON.stringify

/** An object literal of the fields that have a value. */
function literal(fields: Record<string, string | undefined | false>): string {
  const given = Object.entries(fields).filter(([, value]) => value)
  return `{ ${given.map(([name, value]) => `${json(name)}: ${value}`).join(', ')} }`
}

const part = (name: string): string => `part.${name}`

const partsLiteral = (names: Record<string, string>): string => literal(mapValues(names, part))

function extrasLiteral(needs: ReadonlySet<string>): string {
  const names = [...needs].sort().flatMap((need) => need.split(/^pipes\./).slice(1))
  const pipes = names.map((name) => [
    name,
    ownPipes.has(name) ? `extra.addedPipe(${json(name)})` : `extra.${name}`,
  ])
  return literal({
    formats: needs.has('formats') && 'extra.formats',
    advanced: needs.has('advanced') && 'extra.advanced',
    filters: needs.has('filters') && 'extra.filters',
    pipes: pipes.length > 0 && literal(Object.fromEntries(pipes)),
  })
}

/** It imports `extra`, and exports `extras`. */
export function extrasModule(needs: ReadonlySet<string>): string {
  return `import * as extra from 't18n/client/extras'
export const extras = ${extrasLiteral(needs)}
`
}

/** It imports `part` and `extra`, and exports `parts` and `extras`, for `createClient` or `openBundle`. */
export function partsModule(chosen: ChosenParts): string {
  const parts = literal({
    instructions: partsLiteral(chosen.instructions),
    steps: Object.keys(chosen.steps).length > 0 && partsLiteral(chosen.steps),
    helpers: partsLiteral(chosen.helpers),
    formats: `[${chosen.formats.kinds.map(part).join(', ')}]`,
    ...Object.fromEntries(chosen.others.map((name) => [name, part(name)])),
  })
  return `import * as part from 't18n/client/parts'
export const parts = ${parts}
${extrasModule(chosen.needs)}`
}
