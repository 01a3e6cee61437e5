import type { ParserOptions, ParserPlugin } from '@babel/parser'
import { offsetOf, type Syntax } from '@t18n/build/scanner/syntax.js'
import type { Span } from '../span.js'

const babel = () => require('@babel/parser') as typeof import('@babel/parser')

function dialectsOf(extension: string): ParserPlugin[][] {
  if (/^[cm]?ts$/.test(extension)) return [['typescript']]
  return extension === 'tsx' ? [['typescript', 'jsx']] : [['jsx'], ['flow', 'jsx'], ['typescript']]
}

/** Unlike the scanner, this recovers from no mistake: a file that has one must not be edited. */
function parseWith(
  parse: (code: string, options: ParserOptions) => unknown,
  text: string,
  { start, end }: Span,
  extension: string,
): Syntax {
  let failure: unknown
  for (const dialect of dialectsOf(extension)) {
    for (const decorators of ['decorators-legacy', 'decorators'] as const) {
      try {
        return parse(text.slice(start, end), {
          sourceType: 'unambiguous',
          startIndex: start,
          attachComment: false,
          allowReturnOutsideFunction: true,
          allowAwaitOutsideFunction: true,
          allowUndeclaredExports: true,
          plugins: [...dialect, decorators, 'decoratorAutoAccessors', 'explicitResourceManagement'],
        }) as Syntax
      } catch (error) {
        if (error instanceof RangeError) throw new Error('The code is nested too deeply')
        // Of two dialects, the one that got further is the file's.
        if (!failure || offsetOf(error) > offsetOf(failure)) failure = error
      }
    }
  }
  throw failure
}

/** Parses a part of a file. The nodes' offsets are the file's. */
export function parseProgram(text: string, span: Span, extension: string): Syntax {
  return parseWith(babel().parse, text, span, extension).program
}

export function parseExpression(text: string, span: Span, extension: string): Syntax {
  return parseWith(babel().parseExpression, text, span, extension)
}
