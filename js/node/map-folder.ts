// Reads the source maps in a folder, and keeps the latest.
import { readdir, readFile, stat } from 'node:fs/promises'
import { remember } from '../shared/remember.js'
import { logError } from '../shared/safely.js'
import { mapsByName, mapsOfRelease } from './choose-maps.js'
import { readMap, type MapLookup } from './read-map.js'

type MapJson = { debugId?: string; debug_id?: string } | undefined

/** By path, size and time of change. A parsed map takes many megabytes, and its id almost none. */
const maps = new Map<string, MapLookup | undefined>()
const debugIds = new Map<string, string | undefined>()
const unreadable = new Map<string, true>()
const [mostMaps, mostDebugIds] = [20, 20_000]

async function readJson(path: string): Promise<MapJson> {
  const text = await readFile(path, 'utf8')
  // A server may have put this line first, to keep other sites from running the map as a script.
  return JSON.parse(text.replace(/^\ufeff?(\)\]\}'.*)?/, ''))
}

/** Nothing if the file cannot be read, which is logged once for each version of it. */
async function cached<T>(
  cache: Map<string, T | undefined>,
  most: number,
  path: string,
  make: (json: MapJson) => T,
): Promise<T | undefined> {
  const version = await stat(path).catch(() => undefined)
  const key = `${version?.mtimeMs} ${version?.size} ${path}`
  try {
    return remember(cache, key, cache.has(key) ? cache.get(key) : make(await readJson(path)), most)
  } catch (error) {
    if (!unreadable.has(key)) logError('[vue-ballast] This source map cannot be read:', path, error)
    remember(unreadable, key, true, mostDebugIds)
    return remember(cache, key, undefined, most)
  }
}

/** The paths of the maps inside a folder. Symbolic links are not followed. */
async function listMaps(folder: string, inside = ''): Promise<string[]> {
  const paths: string[] = []
  for (const entry of await readdir(`${folder}/${inside}`, { withFileTypes: true })) {
    const path = inside + entry.name
    if (entry.isDirectory()) paths.push(...(await listMaps(folder, `${path}/`)))
    else if (entry.isFile() && entry.name.endsWith('.map')) paths.push(path)
  }
  return paths
}

/** Gives each map that may be this file's. A damaged one is undefined. */
export type FindMaps = (file: string, debugId: string | undefined) => Promise<(MapLookup | undefined)[]>

export async function openMapFolder(folder: string, release: string | undefined): Promise<FindMaps> {
  const paths = await listMaps(folder)
  const idOf = (path: string) =>
    cached(debugIds, mostDebugIds, `${folder}/${path}`, (it) => it?.debugId ?? it?.debug_id)
  const load = (path: string) => cached(maps, mostMaps, `${folder}/${path}`, readMap)

  async function choose(file: string, debugId: string | undefined): Promise<string[]> {
    const named = mapsByName(paths, file, release)
    if (!debugId) return named
    for (const path of new Set([...named, ...mapsOfRelease(paths, release), ...paths])) {
      if ((await idOf(path)) === debugId) return [path]
    }
    // A map with another id is of another build.
    const ids = await Promise.all(named.map(idOf))
    return named.filter((_, at) => !ids[at])
  }

  return async (file, debugId) => {
    const chosen = await choose(file, debugId)
    return chosen.length > mostMaps ? [] : Promise.all(chosen.map(load))
  }
}
