import { KINDS } from './generated/catalog.js'
import { testRenames } from './generated/property.js'

// A sample of the kinds. test/system/rename.system.js runs them all, many times over.
describe('t18n rename in generated projects', () => {
  testRenames(
    KINDS.filter((_, at) => at % 5 === 0),
    Number(process.env.RUNS ?? 1),
  )
})
