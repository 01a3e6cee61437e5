import { ALL_KINDS } from '@t18n/locales/portable/localize.js'
import {
  ATTRIBUTE,
  CHOICE,
  ELEMENT,
  EXTRA,
  REFERENCE,
  SEQUENCE,
  VALUE,
  VARIANTS,
} from '../bundle/code.js'
import type { Parts } from './call.js'
import * as part from './parts.js'

/** What `fromBundle` is made of. */
export const ALL_PARTS: Parts = {
  instructions: {
    [SEQUENCE]: part.sequence,
    [VALUE]: part.pipedValue,
    [CHOICE]: part.choice,
    [REFERENCE]: part.reference,
    [VARIANTS]: part.variants,
    [ELEMENT]: part.element,
    [ATTRIBUTE]: part.attribute,
    [EXTRA]: part.extra,
  },
  steps: {
    $raw: part.rawStep,
    $case: part.caseStep,
    $number: part.numberStep,
    $date: part.dateStep,
    $isolate: part.isolateStep,
    $intl: part.intlStep,
  },
  helpers: {
    $data: part.$data,
    $get: part.$get,
    $html: part.$html,
    $keys: part.$keys,
    $locale: part.$locale,
    $or: part.$or,
    $parts: part.$parts,
    $path: part.$path,
    $translated: part.$translated,
    toJSON: part.toJSON,
    toString: part.toText,
    valueOf: part.toText,
  },
  formats: ALL_KINDS,
  findByPath: part.findByPath,
  findDotted: part.findDotted,
  listNode: part.listNode,
  listing: part.listing,
  PROBED: part.PROBED,
  missingKey: part.missingKey,
  askMissing: part.askMissing,
  contextVariant: part.contextVariant,
  filteredMiss: part.filteredMiss,
}
