// How each syntax writes a sentence.
import { type Tree, Typed } from '@t18n/core'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import { COUNT, type Form, formOf, type Part, type Sentence, type Variable } from '../sentence.js'

/** A text, or a plural's texts by form. */
export type Text = string | Partial<Record<Form, string>>

interface Spelling {
  variable(variable: Variable, isPlural: boolean): string
  /** Makes text of what the syntax would read as its own. */
  escape(text: string): string
  /** One text for all forms, in a syntax that has no keys for them. */
  join?(forms: Partial<Record<Form, string>>): string
}

const SPELLINGS: Record<SyntaxName, Spelling> = {
  t18n: {
    variable: ({ name, mayBeNumber }) => `%{${name}${mayBeNumber ? '|raw' : ''}}`,
    escape: (text) => text.replaceAll('%', '%%'),
  },
  rails: {
    variable: ({ name }) => `%{${name}}`,
    escape: (text) => text.replaceAll('%', '%%'),
  },
  i18next: { variable: ({ name }) => `{{${name}}}`, escape: (text) => text },
  icu: {
    variable: ({ name }, isPlural) => (isPlural && name === COUNT ? '#' : `{${name}}`),
    escape: (text) => text.replaceAll("'", "''").replace(/[{}<](?:[{}<]|'')*/g, "'$&'"),
    join(forms) {
      const cases = Object.entries(forms).map(
        ([form, text]) => `${form === 'zero' ? '=0' : form} {${text}}`,
      )
      return `{${COUNT}, plural, ${cases.join(' ')}}`
    },
  },
  vue: {
    variable: ({ name }) => `{${name}}`,
    escape: (text) => text.replace(/[{}@|$%]/g, "{'$&'}"),
    join: (forms) => Object.values(forms).join(' | '),
  },
}

export interface Spelled {
  /** For the report. */
  text: Text
  /** For the catalog. */
  value: NonNullable<Tree>
}

/** @param formOfZero The form that the source language shows for 0. */
export function spell(
  sentence: Sentence,
  syntax: SyntaxName,
  formOfZero: Form,
  isEscaped: boolean,
): Spelled {
  const { variable, escape: escaped, join } = SPELLINGS[syntax]
  const { isPlural } = sentence
  const write = (part: Part): string => {
    if (typeof part === 'string') return isEscaped ? escaped(part) : part
    if (part.kind === 'variable') return variable(part, isPlural)
    if (part.kind === 'plural') return ''
    return part.parts.length
      ? `<${part.name}>${part.parts.map(write).join('')}</${part.name}>`
      : `<${part.name}/>`
  }
  const textOf = (form: Form) => formOf(sentence.parts, form).map(write).join('')
  if (!isPlural) return { text: textOf('other'), value: textOf('other') }

  const hasZero = textOf('zero') !== textOf(syntax === 'vue' ? 'other' : formOfZero)
  const forms = {
    ...(hasZero && { zero: textOf('zero') }),
    one: textOf('one'),
    other: textOf('other'),
  }
  const isTagged = syntax === 't18n' || syntax === 'i18next'
  return { text: forms, value: join?.(forms) ?? (isTagged ? new Typed('pl', forms) : forms) }
}
