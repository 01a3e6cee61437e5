// What `t18n translate` loads, and no other command does.
export { UNSUPPORTED_LANGUAGE } from './engines/engine.js'
export { engineOf } from './engines/index.js'
export { localesToFill } from './locales.js'
export { type Plan, planLocale } from './plan.js'
export { type Result, runPlan } from './run.js'
