import type { Warn } from '@t18n/core/loaders/loader.js'
import { emptyMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import type { JSONVisitor, Node } from 'jsonc-parser'
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooLarge } from '../../limits.js'
import type { SourceText } from '../../source-text.js'
import { findLeftover } from '../leftovers.js'
import { unquotedScalar } from '../scalar.js'

const jsonc = (): typeof import('jsonc-parser') => require('jsonc-parser')

/** Comments and trailing commas can be read in only one way, so they are let through. */
const JSON_OPTIONS = { allowTrailingComma: true, allowEmptyContent: true }

/** The syntax tree of JSON with comments. It reports no error, and is undefined for an empty text. */
export function parseJsonTree(text: string): Node | undefined {
  return jsonc().parseTree(text, [], JSON_OPTIONS)
}

/** Goes through JSON with comments, and builds nothing. */
export function visitJson(text: string, visitor: JSONVisitor): void {
  jsonc().visit(text, visitor, JSON_OPTIONS)
}

const PROBLEMS: Record<string, string> = {
  CommaExpected: 'Add a comma before this',
  ColonExpected: 'Add a colon after the key',
  CloseBraceExpected: 'Add the closing }',
  CloseBracketExpected: 'Add the closing ]',
  EndOfFileExpected: 'The outermost value has ended before this; check the brackets',
  UnexpectedEndOfString: 'Close this string on its own line, and write a line break as \\n',
  InvalidEscapeCharacter: 'Double the backslash in this string',
  InvalidUnicode: 'Put four hexadecimal digits after \\u',
  InvalidCharacter: 'Write a tab in this string as \\t, and other control characters with \\u',
  InvalidSymbol:
    'Put keys and text in straight double quotes, and write a quote inside them as \\"',
  ValueExpected: 'A value is missing here',
  PropertyNameExpected: 'A key in double quotes is missing here',
}

/** An object or array that is still being read. */
type Open = Tree[] | { mapping: Mapping; key: string; offsets: Map<string, number> }

/** Unlike JSON.parse, this sees duplicate keys, keeps numbers as spelled and stops at the limits. */
export function parseJson(source: SourceText, warn: Warn): Tree {
  const root: Tree[] = []
  const open: Open[] = [root]
  let count = 0

  function add(value: Tree, offset: number): void {
    if (open.length > MAX_DEPTH + 1) throw tooDeep(source.position(offset))
    if (++count > MAX_VALUES) throw tooLarge(`${MAX_VALUES} values`, source.position(offset))
    const parent = open.at(-1) as Open
    if (Array.isArray(parent)) parent.push(value)
    else parent.mapping[parent.key] = value
  }

  const visitor: JSONVisitor = {
    onObjectBegin(offset) {
      const mapping = emptyMapping()
      add(mapping, offset)
      open.push({ mapping, key: '', offsets: new Map() })
    },
    onArrayBegin(offset) {
      const list: Tree[] = []
      add(list, offset)
      open.push(list)
    },
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty(key, offset) {
      const parent = open.at(-1) as Exclude<Open, Tree[]>
      const earlier = parent.offsets.get(key)
      if (earlier !== undefined) warn(source.duplicate(key, earlier, offset))
      parent.offsets.set(key, offset)
      parent.key = key
    },
    onLiteralValue(value, offset, length) {
      const isNumber = typeof value === 'number'
      add(isNumber ? unquotedScalar(source.text.slice(offset, offset + length)) : value, offset)
    },
    onError(code, offset) {
      const name = jsonc().printParseErrorCode(code)
      const message = `This is not valid JSON. ${PROBLEMS[name] ?? `Correct it (${name})`}.`
      throw findLeftover(source, 'INVALID_JSON') ?? source.problem('INVALID_JSON', message, offset)
    },
  }
  visitJson(source.text, visitor)
  return root[0]
}
