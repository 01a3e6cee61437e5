// A real nginx that ends TLS in front of a server, as most self-hosted sites have.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { get } from 'node:https'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { run } from '../../support/commands.js'
import { folder } from '../../support/folders.js'
import { freePort } from './app.js'

const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
const CERTIFICATE =
  'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=shop.test'

const configOf = (port, upstream) => `daemon off; master_process off; pid nginx.pid; events {}
http {
  access_log off;
  ${TEMPORARY.map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
  server {
    listen 127.0.0.1:${port} ssl;
    ssl_certificate cert.pem;
    ssl_certificate_key key.pem;
    location / {
      proxy_pass ${upstream};
      proxy_set_header Host $host;
      proxy_set_header X-Forwarded-Proto $scheme;
    }
  }
}`

/** Its `get` asks for a path of https://shop.test. */
export async function behindNginx(upstream) {
  const port = await freePort()
  const dir = folder({ 'nginx.conf': configOf(port, upstream) })
  run(dir, 'openssl', CERTIFICATE.split(' '))
  const env = { PATH: `${process.env.PATH}:/usr/sbin` }
  const args = ['-p', dir, '-c', 'nginx.conf', '-e', 'stderr']
  const child = spawn('nginx', args, { env, stdio: 'inherit' })
  const ended = once(child, 'exit')
  while (!existsSync(join(dir, 'nginx.pid'))) {
    if (await Promise.race([ended, setTimeout(20)])) throw new Error('nginx has ended.')
  }
  const ca = readFileSync(join(dir, 'cert.pem'))
  return {
    async get(path, sent) {
      const headers = { host: 'shop.test', ...sent }
      const [response] = await once(get({ host: '127.0.0.1', port, path, ca, headers }), 'response')
      return { status: response.statusCode, headers: response.headers, body: await text(response) }
    },
    stop: () => child.kill() && ended,
  }
}
