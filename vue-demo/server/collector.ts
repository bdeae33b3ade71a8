import type { IncomingMessage } from 'node:http'
import { resolve } from 'node:path'
import { json } from 'node:stream/consumers'
import type { Connect, Plugin } from 'vite'
import type { ErrorReport } from 'vue-ballast'
import { resolveFrames, type ResolvedFrame } from 'vue-ballast/node'

/** `/api/errors` for the dev and preview servers: POST takes reports, PUT sets the outage, and all answer the state. */
export function collector(): Plugin {
  // A report may come twice with the same id, and again with a new id and a higher count.
  const counts = new Map<string, number>()
  /** By reference, the innermost frame in the app's own source. */
  const faultyLines = new Map<string, ResolvedFrame | undefined>()
  /** The dev server has no maps on disk, and needs none. */
  let maps: string | undefined
  let isDown = false

  async function handle(request: IncomingMessage): Promise<number> {
    if (request.method === 'PUT') isDown = ((await json(request)) as { isDown: boolean }).isDown === true
    if (request.method !== 'POST') return 200
    if (isDown) return 503
    const { reports } = (await json(request)) as { reports: ErrorReport[] }
    for (const report of reports) {
      const { reference, count } = report
      const frames = maps ? (await resolveFrames(report, { maps })).frames : []
      faultyLines.set(
        reference,
        frames.find(({ inApp, code }) => inApp && code),
      )
      counts.set(reference, Math.max(count, counts.get(reference) ?? 0))
    }
    return 200
  }

  function serve({ middlewares }: { middlewares: Connect.Server }): void {
    middlewares.use('/api/errors', async (request, response) => {
      response.writeHead(await handle(request).catch(() => 400), { 'Content-Type': 'application/json' })
      response.end(
        JSON.stringify({ isDown, references: [...counts.keys()], faultyLines: Object.fromEntries(faultyLines) }),
      )
    })
  }

  return {
    name: 'collector',
    configureServer: serve,
    configurePreviewServer(server) {
      maps = resolve(server.config.root, server.config.build.outDir)
      serve(server)
    },
  }
}
