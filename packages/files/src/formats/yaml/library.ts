import { inOnePiece } from '@t18n/core/strings.js'
import type { Schema } from 'yaml'

export const yaml = (): typeof import('yaml') => require('yaml')

const STRING_TAG = Symbol.for('yaml.scalar')

/** YAML's failsafe schema, under which every scalar stays as it is spelled. */
export function spellingSchema(): Schema {
  const failsafe = new (yaml().Schema)({ schema: 'failsafe', resolveKnownTags: false })
  const tag = { ...Reflect.get(failsafe, STRING_TAG), resolve: inOnePiece }
  return Object.create(Object.getPrototypeOf(failsafe), {
    ...Object.getOwnPropertyDescriptors(failsafe),
    [STRING_TAG]: { value: tag },
  })
}
