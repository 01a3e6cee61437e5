// The manual's app for React Native, bundled by Metro. No device or simulator is at hand.
import { expect } from 'chai'
import { appOf, sh } from './stacks/app.js'

const BINARIES = { linux: 'linux64-bin', darwin: 'osx-bin' }[process.platform]

const METRO = `const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config')
  const config = { watchFolders: [__dirname], cacheStores: [], maxWorkers: 1, reporter: { update() {} } }
  if (process.env.HEADLESS) {
    config.serializer = { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] }
    config.resolver = {
      resolveRequest: (context, name, platform) =>
        context.resolveRequest(context, name === 'react-native' ? __dirname + '/views.js' : name, platform),
    }
  }
  const whole = mergeConfig(getDefaultConfig(__dirname), config)
  require('metro').runBuild(whole, { entry: process.argv[2], out: process.argv[3], platform: 'ios', minify: false })`

/** The newest Hermes on npm that can run code is 0.12. It has no classes, so Babel lowers them. */
const BABEL = `const options = process.env.HEADLESS ? { unstable_transformProfile: 'default' } : {}
  module.exports = { presets: [['module:@react-native/babel-preset', options]] }`

/** That build has no Intl. This is the little that is asked of a device's, in UTC. */
const DEVICE = `globalThis.Intl = {
    getCanonicalLocales: (codes) => [codes ?? []].flat(),
    NumberFormat: class { format = String },
    DateTimeFormat: class {
      format = () => '1/1/1970, GMT'
      resolvedOptions = () => ({ locale: 'en-US' })
    },
  }
  globalThis.navigator = { product: 'ReactNative' }
  globalThis.console = { log: print, warn: print, error: print }`

const HEADLESS = `import './device'
  import { create } from 'react-test-renderer'
  import { t } from 't18n/client'
  import App from './App'
  import { load } from './locale'

  const textOf = (node) => typeof node === 'string' ? node : (node?.children ?? []).map(textOf).join('|')
  const tick = () => new Promise((resolve) => setTimeout(resolve, 10))
  async function main() {
    const screen = create(<App />)
    while (!screen.toJSON()) await tick()
    const english = textOf(screen.toJSON())
    await screen.root.findByType('Button').props.onPress()
    while (textOf(screen.toJSON()) === english) await tick()
    const { l, locale } = await load('pl-PL')
    const formats = [l(12345.5), l('2027-03-04', 'long'), locale.direction]
    print(JSON.stringify([english, textOf(screen.toJSON()), t.seats(5), ...formats]))
  }
  main().catch((error) => print(error.stack))`

describe('the recipe for React Native', () => {
  let app
  before(() => {
    app = appOf('react-native', {
      'package.json': '{ "name": "app", "dependencies": { "react-native": "*" } }',
      'bundle.js': METRO,
      'babel.config.js': BABEL,
      'index.js': `import { AppRegistry } from 'react-native'
        import App from './App'
        AppRegistry.registerComponent('app', () => App)`,
      'views.js': "export const View = 'View', Text = 'Text', Button = 'Button'",
      'device.js': DEVICE,
      'headless.js': HEADLESS,
    })
    sh(app, 't18n init && t18n compile --client --out translations')
  })

  it("is bundled with React Native, and that release's Hermes compiles it", () => {
    expect(sh(app, 'node bundle.js index.js app.js')).not.to.include('t18n')
    const hermesc = `node_modules/hermes-compiler/hermesc/${BINARIES}/hermesc`
    sh(app, `${hermesc} -w -emit-binary -out app.hbc app.js && grep -q "nocny" app.js`)
  })

  it('renders, switches and formats on Hermes, with no native views', () => {
    sh(app, 'HEADLESS=1 node bundle.js headless.js headless.bundle.js')
    const printed = sh(
      app,
      `node_modules/hermes-engine-cli/${BINARIES}/hermes -w headless.bundle.js`,
    )
    expect(printed.replaceAll('\u00a0', ' ')).to.equal(
      JSON.stringify([
        'Night train|22 seats are left|Accept the |terms|',
        'Pociąg nocny|Zostały 22 miejsca|Zaakceptuj |regulamin|',
        'Zostało 5 miejsc',
        '12 345,5',
        '4 marca 2027',
        'ltr',
      ]),
    )
  })
})
