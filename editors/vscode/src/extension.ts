// Starts the language server of the t18n that the workspace has installed, and does nothing else.
import { dirname } from 'node:path'
import { commands, type ExtensionContext, window, workspace } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'
import { type Command, commandFor } from './installation.js'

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
    const command = await findCommand()
    if (!command) throw new Error('The package t18n is not installed in this workspace.')
    const { module, execArgv } = command
    const settings = workspace.getConfiguration('t18n')
    const runtime = settings.get<string>('runtime') || undefined
    client = new LanguageClient(
      't18n',
      { module, args: ['lsp'], runtime, options: { execArgv }, transport: TransportKind.stdio },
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
async function findCommand(): Promise<Command | undefined> {
  const folders = workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? []
  const atTop = await commandFor(folders)
  if (atTop) return atTop
  const configs = await workspace.findFiles(CONFIGS, '**/node_modules/**')
  return commandFor(configs.map(({ fsPath }) => dirname(fsPath)))
}
