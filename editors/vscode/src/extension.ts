// Starts the language server of the t18n that the workspace has installed, and does nothing else.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { commands, type ExtensionContext, window, workspace } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'

const CONFIGS = '**/t18n.config.{js,mjs,cjs}'
const CODE = 'js,mjs,cjs,jsx,ts,mts,cts,tsx,vue,svelte,astro,mdx'
const TEMPLATES = 'ejs,pug,jade,hbs,handlebars,njk,nunjucks,html'
const TRANSLATIONS = 'yml,yaml,json,po,pot,lock'

let client: LanguageClient | undefined

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const outputChannel = window.createOutputChannel('t18n', { log: true })
  // A restart waits for the one before it, so that no server is left behind.
  let restarts = Promise.resolve()
  const restart = () => {
    restarts = restarts.then(deactivate).then(start).catch(report)
    return restarts
  }

  async function start(): Promise<void> {
    const module = await findCommand()
    if (!module) throw new Error('The package t18n is not installed in this workspace.')
    const settings = workspace.getConfiguration('t18n')
    const runtime = settings.get<string>('runtime') || undefined
    client = new LanguageClient(
      't18n',
      { module, args: ['lsp'], runtime, transport: TransportKind.stdio },
      {
        outputChannel,
        documentSelector: [
          { scheme: 'file', pattern: `**/*.{${CODE},${TEMPLATES},${TRANSLATIONS}}` },
        ],
        initializationOptions: {
          hintLocale: settings.get('hintLocale') || undefined,
          renewTypes: settings.get('renewTypes'),
        },
      },
    )
    await client.start()
  }

  async function report({ message }: Error): Promise<void> {
    const text = `The language server of t18n has not started. ${message}`
    void window.showWarningMessage(text, 'Try again').then((choice) => choice && restart())
  }

  subscriptions.push(
    outputChannel,
    commands.registerCommand('t18n.restart', restart),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('t18n') && restart()),
  )
  await restart()
}

export async function deactivate(): Promise<void> {
  const running = client?.isRunning() ? client : undefined
  client = undefined
  await running?.stop()
}

/** One server takes all the projects of a workspace, so any of their installations will do. */
async function findCommand(): Promise<string | undefined> {
  const folders = workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? []
  const atTop = folders.map(commandAbove).find(Boolean)
  if (atTop) return atTop
  const configs = await workspace.findFiles(CONFIGS, '**/node_modules/**')
  return configs.map(({ fsPath }) => commandAbove(dirname(fsPath))).find(Boolean)
}

/** Node's own search would remember a failure, and so miss a package that is installed later. */
function commandAbove(folder: string): string | undefined {
  const installed = join(folder, 'node_modules/t18n')
  const manifest = join(installed, 'package.json')
  if (existsSync(manifest))
    return join(installed, JSON.parse(readFileSync(manifest, 'utf8')).bin.t18n)
  return dirname(folder) === folder ? undefined : commandAbove(dirname(folder))
}
