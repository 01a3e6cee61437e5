// What a function's name says about its arguments.
import { wordsInName } from '../../text/names.js'
import { type Role, roleOfName, type TextRules } from '../../text/rules.js'
import { namesIn, type Path } from '../path.js'
import { isMessageAt, validatorOf } from './validation.js'

/** Logs, measurements, queries, styles and translations. Any name along `a.b.c` counts. */
const SILENT =
  /^(?:console|_?log|\w{0,40}[lL]ogger|debug|trace|Sentry|analytics|posthog|mixpanel|gtag|ReactGA|track(?:[A-Z]\w*)?|log[A-Z]\w*|assert|invariant|require|fetch|(?:local|session)Storage|sql|css|styled|clsx|cn|cx|cva|classNames|classnames|twMerge|RegExp|Symbol|URL|URLSearchParams|querySelector(?:All)?|\$?t|ambientT|translate|i18n|i18next|formatMessage|defineMessages?|n?gettext|__?)$/
/** Those of the names above that may also be some data's, and count only at the start. */
const AMBIGUOUS = /^(?:_|t|translate|log|track|trace|debug|css|sql|fetch)$/

/** Methods that search, compare or store their strings. */
const TAKES_CODE =
  /^(?:includes|(?:last)?[iI]ndexOf|(?:starts|ends)With|split|replace(?:All)?|match(?:All)?|test|localeCompare|has|get|set|delete|append|on|off|once|emit|(?:add|remove)EventListener|[gs]etItem|getAttribute|(?:set)?[hH]eader|createElement|format|parse|query|exec|execute|prepare|raw|getContext|matchMedia|stringify|dispatch|commit|navigate|redirect|render)$/

const NOTIFIES =
  /^(?:toasts?|toastr|toaster|snackbar|snack|notify|notifications?|notifier|alert|confirm|flash|swal)$/
const LEVEL = /^(?:success|error|info|warn(?:ing)?|loading|open)$/
/** Methods of the platform and of servers that show a string. */
const SHOWS = /^(?:prompt|setCustomValidity|fillText|strokeText|createTextNode|withMessage)$/
/** Methods that put data in a store, where it would stay in one reader's language. */
const STORES =
  /^(?:create(?:Many)?|insert\w*|update(?:One|Many)?|upsert|bulk\w+|put|post|patch|values|where|find\w+|addDoc|setDoc)$/

/** Whether nothing that a call is given is text, however deep it lies. */
export function holdsNoText({ node }: Path, rules: TextRules): boolean {
  const names = namesIn(node.callee)
  const configured = rules.ofFunction(names.join('.'))
  if (configured) return configured === 'code'
  if (node.callee.type === 'Import') return true
  // What follows `fetch(…).` is another call.
  if (node.callee.object && /Call/.test(node.callee.object.type)) return false
  const isSilent = (name: string, at: number) =>
    SILENT.test(name) &&
    (!AMBIGUOUS.test(name) ||
      at === 0 ||
      (at === names.length - 1 && name !== 'translate') ||
      names[at - 1] === 'this' ||
      /^re[qs]$/.test(names[0] as string))
  return names.some(isSilent)
}

export function storesData({ node }: Path): boolean {
  const names = namesIn(node.callee)
  return names.length > 1 && STORES.test(names.at(-1) as string) && !isNotifier(names)
}

export function isError({ node }: Path): boolean {
  return (
    /(?:Error|Exception)$/.test(namesIn(node.callee).at(-1) as string) &&
    node.type === 'NewExpression'
  )
}

function isNotifier(names: string[]): boolean {
  const last = names.at(-1) as string
  if (names.flatMap(wordsInName).some((word) => NOTIFIES.test(word)))
    return !/^(?:dismiss|remove|close|isActive)|^(?:use|get|delete)[A-Z]/.test(last)
  return /^\$?(?:message(?:Api)?|ElMessage|Modal)$/.test(names.at(-2) ?? '') && LEVEL.test(last)
}

export function roleOfArgument(call: Path, index: number, rules: TextRules): Role {
  const names = namesIn(call.node.callee)
  const last = names.at(-1) as string
  const configured = rules.ofFunction(names.join('.'))
  if (configured) return configured
  if (validatorOf(call)) return isMessageAt(call, index) ? 'named' : 'code'
  // `h('th', null, 'Amount')`
  if (names.join() === 'h' && call.node.arguments[index].type === 'StringLiteral') {
    return index ? 'shown' : 'code'
  }
  if (last === 'setAttribute') {
    const element = { name: '', isComponent: false, attribute: () => undefined }
    return index ? rules.ofAttribute(call.node.arguments[0].value ?? '', element) : 'code'
  }
  if (TAKES_CODE.test(last) || (last === 'prompt' && index)) return 'code'
  // After the text may come its kind, as in `notify('Saved', 'Success')`.
  if (isNotifier(names) || SHOWS.test(last)) return index && last !== 'alert' ? 'passed' : 'named'
  if (/^(?:res|response|reply)$/.test(names[0] as string) && /^(?:send|end)$/.test(last))
    return 'passed'
  const [verb, ...subject] = wordsInName(last)
  if (verb === 'show' || verb === 'display')
    return /^(?:success|info)$/.test(subject.join()) || roleOfName(last) === 'named'
      ? 'named'
      : 'unknown'
  if (verb !== 'set' || !subject.length) return 'unknown'
  return subject.join() === 'success' ? 'named' : roleOfName(last)
}
