import { quote } from '../model/id.js'
import type { CallNeeds } from './union.js'
import { choiceType, type Field, isOptional, objectType, valueType } from './values.js'

/** More positions than this are no sensible call, and must not make a huge type. */
const MAX_POSITIONS = 20

/** One way to call a message. */
interface Call {
  positional: Field[]
  named: Field[]
  /** What follows the object of named arguments. */
  last?: Field
}

/** The type of a message's arguments: a union of tuples, one for each way to call it. */
export function argumentsType(needs: CallNeeds): string {
  const [customTag] = needs.customTags
  if (customTag !== undefined) return `TagArguments<${quote(customTag)}>`
  const anyCase = [...needs.variables.values()].some((variable) => variable.anyCase)
  const sure = new Map([...needs.variables].filter(([name]) => !needs.spare.has(name)))
  const calls = [...(needs.spare.size ? [{ ...needs, variables: sure }] : []), needs].flatMap(
    (own) =>
      withNumberedNames(plainCall(own), own)
        .flatMap((call) => withCount(call, own))
        .flatMap((call) => withBareNumber(call, own))
        .flatMap((call) => withGender(call, own)),
  )
  const tuples = calls.map((call) => tupleType(call, needs.isOpen, anyCase))
  return [...new Set(tuples)].join(' | ')
}

function plainCall({ variables, selectors, required }: CallNeeds): Call {
  const positional: Field[] = []
  const named: Field[] = []
  for (const [name, variable] of variables) {
    const { position, isCount, anyCase } = variable
    const field = { name, type: valueType(variable), optional: isOptional(variable) }
    if (position !== undefined) positional[Math.min(position, MAX_POSITIONS - 1)] = field
    else if (!isCount && !anyCase) named.push(field)
  }
  const choices = selectors.get('select')
  if (choices && (required.has('select') || !positional.length)) {
    const optional = !required.has('select') || choices.has('undefined')
    positional[0] = { name: 'choice', type: choiceType(choices), optional }
  }
  const contexts = selectors.get('context')
  if (contexts)
    named.push({ name: 'context', type: choiceType(contexts), optional: !required.has('context') })
  if (selectors.get('pl')?.has('ordinal')) {
    named.push({ name: 'ordinal', type: 'boolean', optional: true })
  }
  const unused = (index: number) => ({ name: `${index + 1}`, type: 'unknown' })
  return { positional: Array.from(positional, (field, index) => field ?? unused(index)), named }
}

/** The `{0}` of ICU and vue-i18n is an argument by position, an item of a list, or a property. */
function withNumberedNames(call: Call, { variables }: CallNeeds): Call[] {
  const { positional, named } = call
  const numbered = [...variables].filter(([, { either }]) => either)
  if (!numbered.length) return [call]
  const list = { name: 'list', type: `readonly [${positional.map(({ type }) => type).join(', ')}]` }
  const fields = numbered.map(([name, variable]) => ({ name, type: valueType(variable) }))
  return [call, { positional: [list], named }, { positional: [], named: [...named, ...fields] }]
}

/** In ICU a bare number is the count of any name, or the only argument. */
function withBareNumber(call: Call, { variables }: CallNeeds): Call[] {
  const { positional, named } = call
  const [field, ...others] = named.filter(({ name, type }) => {
    const { takesNumber, isCount, either } = variables.get(name) ?? {}
    return takesNumber && !isCount && !either && /^(Value|Count)/.test(type)
  })
  if (!field || others.length || positional.length) return [call]
  const rest = named.filter((each) => each !== field)
  return [call, { positional: [{ name: 'count', type: 'Count' }], named: rest }]
}

/** The count is the first number among the arguments, or `count` in an object. */
function withCount({ positional, named }: Call, needs: CallNeeds): Call[] {
  const forms = needs.selectors.get('pl')
  // vue-i18n also calls it `n`.
  const countName = ['count', 'n'].find((name) => needs.variables.get(name)?.isCount)
  const printed = countName === undefined ? undefined : needs.variables.get(countName)
  if (!forms && !printed) return [{ positional, named }]
  const isPlural = needs.required.has('pl')
  const optional = isPlural ? forms?.has('uncounted') : !printed
  // Only a translation is a plural, and it counts whichever argument is a number.
  if (!isPlural && !printed && positional.length) return [{ positional, named }]

  const count: Field = { name: 'count', type: 'Count', optional }
  const field = forms ? count : { ...count, type: valueType(printed) }
  const inObject = [...named, field]
  const [first] = positional
  if (first?.name === '1' && positional.length === 1 && isPlural) {
    const uses = needs.variables.get('1')?.uses
    const byName = uses?.has('') && uses.size === 1
    return [
      { positional: [count], named },
      ...(byName ? [{ positional: [], named: inObject }] : []),
      // With `%{count}` there too, `%1` may well be something else.
      ...(printed ? [{ positional, named: inObject }] : []),
    ]
  }
  const inPlace = positional.flatMap(({ name, type }, index) =>
    /^(Value|unknown|Count)/.test(type) && name !== 'choice'
      ? { positional: positional.with(index, count), named }
      : [],
  )
  const after = { positional: [...positional, count], named }
  const calls = [...inPlace, after, { positional, named: inObject }]
  if (needs.syntax !== 'vue') return calls
  // vue-i18n has the count last, and may be given another `count` to show.
  const shown = countName === 'count' ? [{ name: 'count', type: 'Value', optional: true }] : []
  const values = [...named, ...shown]
  return [
    ...calls,
    ...(countName === 'n' ? [{ positional, named: [...named, { ...field, name: 'n' }] }] : []),
    ...(values.length ? [{ positional, named: values, last: count }] : []),
    ...withVueOptions({ positional, named: values }),
  ]
}

/** vue-i18n's `(values, { plural })`, `(count, { named })` and `(count, { list })`. */
function withVueOptions({ positional, named }: Call): Call[] {
  const [list] = positional
  if (list && (list.name !== 'list' || named.some(({ optional }) => !optional))) return []
  const values = list ?? { name: 'named', type: objectType(named) }
  const options = (field: Field): Field => ({ name: 'options', type: objectType([field]) })
  const first = list || named.length ? values : { ...values, type: 'Record<string, never>' }
  return [
    { positional: [first, options({ name: 'plural', type: 'Count' })], named: [] },
    { positional: [{ name: 'count', type: 'Count' }, options(first)], named: [] },
  ]
}

/** The gender is a string among the arguments, or `gender` in an object. */
function withGender(call: Call, { selectors, required, variables }: CallNeeds): Call[] {
  const keys = selectors.get('gender')
  if (!keys) return [call]
  const short = [...keys].flatMap((key) => SAME_GENDER.get(key) ?? [])
  const type = choiceType(new Set([...keys, ...short]))
  const gender = { name: 'gender', type, optional: !required.has('gender') }
  if (variables.has('gender')) return [call]
  return [
    { ...call, named: [...call.named, gender] },
    { ...call, positional: [...call.positional, { ...gender, optional: false }] },
  ]
}

const SAME_GENDER = new Map(Object.entries({ m: 'male', male: 'm', f: 'female', female: 'f' }))

function tupleType({ positional, named, last }: Call, isOpen: boolean, anyCase: boolean): string {
  const fields = [...positional]
  if (named.length || anyCase) {
    const types = [named.length ? objectType(named) : [], anyCase ? 'object' : []].flat()
    const optional = !anyCase && named.every((field) => field.optional)
    // A function may read other names from the same object.
    if (isOpen) types[0] = `(${types[0]} | (${types[0]} & Record<string, unknown>))`
    fields.push({ name: 'values', type: types.join(' & '), optional })
  }
  if (last) fields.push(last)
  const lastRequired = fields.findLastIndex(({ optional }) => !optional)
  const elements = fields.map(({ name, type }, index) => {
    const label = /^\d/.test(name) ? `value${name}` : name
    return `${label}${index > lastRequired ? '?' : ''}: ${type}`
  })
  return `[${[...elements, ...(isOpen ? ['...rest: unknown[]'] : [])].join(', ')}]`
}
