import { json } from 'node:stream/consumers'
import type { Connect, Plugin } from 'vite'

const mostNotes = 20

/** `/api/notes` for the dev and preview servers: POST takes a note, and GET lists the latest. */
export function notes(): Plugin {
  // By the job's id, so that a job which runs twice makes one note.
  const texts = new Map<string, string>()

  function serve({ middlewares }: { middlewares: Connect.Server }): void {
    middlewares.use('/api/notes', async (request, response) => {
      if (request.method === 'POST') {
        const id = request.headers['idempotency-key']
        const text = await json(request).catch(() => undefined)
        if (typeof id !== 'string' || typeof text !== 'string') return void response.writeHead(400).end()
        texts.set(id, text)
      }
      const latest = Array.from(texts, ([id, text]) => ({ id, text })).slice(-mostNotes)
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(latest))
    })
  }

  return { name: 'notes', configureServer: serve, configurePreviewServer: serve }
}
