import { styleText } from 'node:util'

export function print(text = ''): void {
  process.stdout.write(`${text}\n`)
}

export function printError(text: string): void {
  process.stderr.write(`${text}\n`)
}

/** Colours text for standard output, if that is a terminal. NO_COLOR is respected. */
export function paint(style: 'red' | 'yellow' | 'green' | 'dim' | 'bold', text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors?.() ? styleText(style, text) : text
}
