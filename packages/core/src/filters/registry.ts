import { escapeHtml } from '../messages/html.js'
import { byContext, byCount, byFirstArgument, byGender } from '../syntaxes/selectors.js'
import { type FilterRecord, type FilterTarget, Untranslated } from './filter.js'

function builtIn(
  name: string,
  target: FilterTarget,
  rest?: Partial<FilterRecord>,
  enabled = true,
): FilterRecord {
  return { name, targets: [target], enabled, ...rest }
}

const escaping = { passive: true, toHtml: escapeHtml }

/** Every filter of the process, in the order in which they run. */
export const registry: FilterRecord[] = [
  builtIn('variables', String),
  builtIn('named_variables', String),
  builtIn('brace_variables', String, {}, false),
  builtIn('bare_variables', String, {}, false),
  builtIn('isolate_variables', String, {}, false),
  builtIn('pluralization', 'pl', { targets: ['pl', 'ordinal'], select: byCount }),
  builtIn('gender', 'gender', { select: byGender }),
  builtIn('select', 'select', { select: byFirstArgument }),
  builtIn('context', 'context', { select: byContext }),
  builtIn('icu', 'icu', { passive: true, syntax: 'icu', yields: true }),
  builtIn('dont_escape_html', 'html', { passive: true, toHtml: String }),
  builtIn('escape_html', 'escape', escaping),
  // A browser has no markup engine. There, source that was not compiled shows as safe text.
  builtIn('markdown', 'markdown', escaping),
  builtIn('markdown_inline', 'markdown_inline', { ...escaping, yields: true }),
  builtIn('textile', 'textile', escaping),
  builtIn('global_escape_html', String, escaping, false),
  builtIn('untranslated', Untranslated, { run: (_, _config, found, rest) => `${found}[${rest}]` }),
  builtIn(
    'untranslated_html',
    Untranslated,
    {
      run(_, config, found, rest) {
        config.html = true
        return `${escapeHtml(found)}<span style="color: red">[${escapeHtml(rest)}]</span>`
      },
    },
    false,
  ),
  builtIn(
    'untranslated_bash',
    Untranslated,
    { run: (_, _config, found, rest) => `${found}\x1b[0;31m[${rest}]\x1b[0m` },
    false,
  ),
]

/** The filter that answers to a name: one of the user's hides the built-in one. */
export function filterNamed(name: string): FilterRecord | undefined {
  const named = registry.filter((filter) => filter.name === name)
  return named.find((filter) => filter.custom) ?? named[0]
}
