import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'

const types = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml', '.html': 'text/html' }

/**
 * Serves a built app. A test may change `folder` and `headers`, and answer first by returning true from `intercept`.
 * `prelude` is a script that runs before the page's own.
 */
export async function serveFolder(folder) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, site.url)
    site.requests.push(`${request.method} ${pathname}`)
    if (await site.intercept?.(request, response)) return
    const file = extname(pathname) ? pathname : 'index.html'
    let body = await readFile(join(site.folder, file)).catch(() => undefined)
    if (site.prelude && file === 'index.html')
      body = `${body}`.replace('<title', () => `<script>${site.prelude}</script><title`)
    const headers = { 'Content-Type': types[extname(file)] ?? 'text/plain', 'Cache-Control': 'no-store' }
    response.writeHead(body ? 200 : 404, { ...headers, ...site.headers }).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const site = {
    folder,
    url: `http://127.0.0.1:${server.address().port}`,
    requests: [],
    count: (pattern) => site.requests.filter((line) => pattern.test(line)).length,
    close: () => server.close().closeAllConnections(),
  }
  return site
}
