// Finds a frame's source map. A report's text is only ever compared with the folder's listing, and never
// made into a path, so it cannot lead anywhere else.
import { readdir, readFile, stat } from 'node:fs/promises'
import { SourceMap } from 'node:module'
import { remember } from '../shared/remember.js'
import { attempt } from '../shared/safely.js'

interface Payload {
  sources: (string | null)[]
  sourcesContent?: (string | null)[]
  sourceRoot?: string
  debugId?: string
  debug_id?: string
}

export interface LoadedMap {
  map: SourceMap
  payload: Payload
}

/** By path, size and time of change. A parsed map takes many megabytes, and its id almost none. */
const maps = new Map<string, LoadedMap | undefined>()
const debugIds = new Map<string, string | undefined>()
const [mostMaps, mostDebugIds] = [20, 20_000]

async function cached<T>(
  cache: Map<string, T>,
  most: number,
  path: string,
  make: (payload?: Payload) => T,
): Promise<T> {
  const version = await stat(path).catch(() => undefined)
  const key = `${version?.mtimeMs} ${version?.size} ${path}`
  const read = (): Promise<Payload | undefined> =>
    readFile(path, 'utf8')
      .then(JSON.parse)
      .catch(() => undefined)
  const value = cache.has(key) ? (cache.get(key) as T) : make(await read())
  return remember(cache, key, value, most)
}

/** The paths of the maps under a folder. Symbolic links are not followed. */
export async function listMaps(folder: string): Promise<string[]> {
  const paths: string[] = []
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`
    if (entry.isDirectory()) paths.push(...(await listMaps(path)))
    else if (entry.isFile() && entry.name.endsWith('.map')) paths.push(path)
  }
  return paths
}

/** How many of their last segments two paths share. */
function sharedEnding(one: string, other: string): number {
  const [ones, others] = [one.split('/').reverse(), other.split(/[/\\]/).reverse()]
  const differsAt = ones.findIndex((segment, at) => segment !== others[at])
  return differsAt < 0 ? ones.length : differsAt
}

/** By debug id if there is one, and otherwise by name. A map with another id is of another build. */
export async function findMap(
  paths: string[],
  file: string,
  debugId: string | undefined,
): Promise<LoadedMap | undefined> {
  const address = file.replace(/[?#].*/s, '')
  const wanted = `${attempt(() => decodeURIComponent(address)) ?? address}.map`
  const ranked = paths.map((path) => ({ path, likeness: sharedEnding(path, wanted) }))
  ranked.sort((one, other) => other.likeness - one.likeness)
  let found: string | undefined
  for (const { path, likeness } of ranked) {
    if (!debugId && (found || likeness === 0)) break
    const id = debugId && (await cached(debugIds, mostDebugIds, path, (it) => it?.debugId ?? it?.debug_id))
    if (likeness > 0 && !id) found ??= path
    if (debugId && id === debugId) {
      found = path
      break
    }
  }
  const load = (payload?: Payload): LoadedMap | undefined =>
    Array.isArray(payload?.sources) ? attempt(() => ({ map: new SourceMap(payload), payload })) : undefined
  return found === undefined ? undefined : cached(maps, mostMaps, found, load)
}
