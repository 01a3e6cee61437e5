import { checkBlanks } from './blanks.js'
import { checkCounts } from './counts.js'
import { checkExtraKeys } from './extra-keys.js'
import type { Check } from './finding.js'
import { checkFlatPlurals } from './flat-plurals.js'
import { checkForms } from './forms.js'
import { checkMissingKeys } from './missing-keys.js'
import { checkMistypedPlaceholders } from './mistyped-placeholders.js'
import { checkPipes } from './pipes.js'
import { checkPlaceholders } from './placeholders.js'
import { checkPlurals } from './plurals.js'
import { checkReferences } from './references.js'
import { checkShapes } from './shapes.js'
import { checkStaleness } from './staleness.js'
import { checkSyntax } from './syntax.js'
import { checkTags } from './tags.js'
import { checkUndefinedKeys } from './undefined-keys.js'
import { checkUnusedKeys } from './unused-keys.js'

/** A new check is a file, a line here, and its codes in severity.ts. */
export const checks: Check[] = [
  checkSyntax,
  checkMissingKeys,
  checkBlanks,
  checkExtraKeys,
  checkShapes,
  checkPlurals,
  checkFlatPlurals,
  checkCounts,
  checkForms,
  checkPlaceholders,
  checkMistypedPlaceholders,
  checkTags,
  checkPipes,
  checkReferences,
  checkStaleness,
  checkUndefinedKeys,
  checkUnusedKeys,
]
