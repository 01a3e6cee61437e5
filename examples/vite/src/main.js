import { load, locales } from 'virtual:t18n/client'

const PRICE = 64.5

const element = (id) => document.getElementById(id)
let wanted = navigator.languages
let i18n

function languageButton(code) {
  const button = document.createElement('button')
  button.lang = code
  button.textContent = new Intl.DisplayNames(code, { type: 'language' }).of(code)
  button.ariaPressed = String(code === i18n.locale.code)
  button.addEventListener('click', async () => {
    await switchTo(code)
    document.querySelector('[aria-pressed=true]').focus()
  })
  return button
}

function render() {
  const { t, l, locale } = i18n
  const count = element('count').valueAsNumber

  document.documentElement.lang = locale.code
  document.documentElement.dir = locale.direction
  document.title = t.title()
  element('title').textContent = t.title()
  element('today').textContent = l(new Date(), 'full', { time: false })
  element('name-label').textContent = t.name()
  element('tickets').textContent = t.tickets(count)
  element('total').textContent = t.total({ price: count * PRICE })
  // $html escapes the name, whatever is typed.
  element('greeting').innerHTML = t.greeting.$html({ name: element('name').value })
  element('hint').innerHTML = t.hint.$html({ locale: locale.code })
  element('languages').replaceChildren(...locales.map(languageButton))
  document.querySelector('main').hidden = false
}

async function switchTo(asked) {
  wanted = asked
  // Fetches one file, the first time only. If that fails, the page stays as it is.
  const loaded = await load(asked)
  // A slow file must not undo a later choice.
  if (asked !== wanted) return
  i18n = loaded
  render()
}

document.addEventListener('input', render)
// In development an edit to a YAML file shows at once, and what was typed stays.
load.watch?.(() => switchTo(wanted))
switchTo(wanted)
