import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureBugsink } from '../../../scripts/setup/bugsink.mjs'
import { execute, freePort, startServer } from '../../support/processes.js'

// Bugsink's schema is older than Sentry's `sdk.settings`, and in strict mode it refuses any event that has them.
// All the rest of an event is still checked.
const strictWsgi = `
from bugsink.wsgi import application
from ingest.views import BaseIngestAPIView as View

validate = View.validate_event_data

def validate_without_settings(data, setting):
    sdk = {name: value for name, value in data["sdk"].items() if name != "settings"}
    validate({**data, "sdk": sdk}, setting)

View.validate_event_data = staticmethod(validate_without_settings)
`

/** A new Bugsink on loopback, with one project. */
export async function startBugsink() {
  const bin = ensureBugsink()
  const cwd = mkdtempSync(join(tmpdir(), 'bugsink-'))
  const port = await freePort()
  const manage = async (...args) => (await execute(join(bin, 'bugsink-manage'), args, { cwd })).split('\n').at(-1)

  await execute(join(bin, 'bugsink-create-conf'), ['--template=local', '--host', '127.0.0.1', '--port', `${port}`], {
    cwd,
  })
  const settings = {
    PHONEHOME: 'False',
    VALIDATE_ON_DIGEST: '"strict"',
    INGEST_STORE_BASE_DIR: JSON.stringify(join(cwd, 'ingest')),
  }
  for (const [name, value] of Object.entries(settings)) {
    appendFileSync(join(cwd, 'bugsink_conf.py'), `\nBUGSINK["${name}"] = ${value}\n`)
  }
  writeFileSync(join(cwd, 'strict_wsgi.py'), strictWsgi)
  await manage('migrate')
  const token = await manage('create_auth_token')
  const dsn = await manage(
    'shell',
    '-c',
    'from projects.models import Project; print(Project.objects.create(name="t").dsn)',
  )
  const server = await startServer(port, join(bin, 'gunicorn'), ['--bind', `127.0.0.1:${port}`, 'strict_wsgi'], {
    cwd,
  })

  async function read(path) {
    const response = await fetch(`${server.url}/api/canonical/0/${path}`, {
      headers: { Authorization: `Bearer ${token}` },
    })
    if (!response.ok) throw new Error(`Bugsink answered ${response.status} for ${path}`)
    return response.json()
  }

  return {
    dsn,
    /** For `sentry-cli`. */
    environment: {
      SENTRY_URL: server.url,
      SENTRY_AUTH_TOKEN: token,
      SENTRY_ORG: 'bugsinkhasnoorgs',
      SENTRY_PROJECT: 't',
      SENTRY_DISABLE_UPDATE_CHECK: 'true',
      SENTRY_CLI_NO_TELEMETRY: '1',
    },
    /** What it has really stored: it answers 200 to events that it throws away. */
    async events() {
      const events = []
      for (const issue of (await read('issues/?project=1')).results) {
        for (const { id } of (await read(`events/?issue=${issue.id}`)).results) events.push(await read(`events/${id}/`))
      }
      return events
    },
    /** How many events the search box finds. */
    async search(query) {
      const code = `from tags.search import search_events; from issues.models import Issue
print(sum(search_events(i.project, i, ${JSON.stringify(query)}).count() for i in Issue.objects.all()))`
      return Number(await manage('shell', '-c', code))
    },
    async close() {
      await server.close()
      rmSync(cwd, { recursive: true })
    },
  }
}
