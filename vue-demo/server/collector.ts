import type { IncomingMessage } from 'node:http'
import { json } from 'node:stream/consumers'
import type { Connect, Plugin } from 'vite'
import type { ErrorReport } from 'vue-ballast'

/** `/api/errors` for the dev and preview servers: POST takes reports, PUT sets the outage, and all answer the state. */
export function collector(): Plugin {
  // A report may come twice with the same id, and again with a new id and a higher count.
  const counts = new Map<string, number>()
  let isDown = false

  async function handle(request: IncomingMessage): Promise<number> {
    if (request.method === 'PUT') isDown = ((await json(request)) as { isDown: boolean }).isDown === true
    if (request.method !== 'POST') return 200
    if (isDown) return 503
    const { reports } = (await json(request)) as { reports: ErrorReport[] }
    for (const { reference, count } of reports) counts.set(reference, Math.max(count, counts.get(reference) ?? 0))
    return 200
  }

  function serve({ middlewares }: { middlewares: Connect.Server }): void {
    middlewares.use('/api/errors', async (request, response) => {
      response.writeHead(await handle(request).catch(() => 400), { 'Content-Type': 'application/json' })
      response.end(JSON.stringify({ isDown, references: [...counts.keys()] }))
    })
  }

  return { name: 'collector', configureServer: serve, configurePreviewServer: serve }
}
