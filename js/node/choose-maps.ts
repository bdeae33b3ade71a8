// Says which maps may be a frame's, by their paths inside the folder. A report's text is only ever compared with
// these, and never made into a path, so it cannot lead anywhere else.
import { attempt } from '../shared/safely.js'

/** How many of their last segments two paths share. */
function sharedEnding(one: string, other: string): number {
  const [ones, others] = [one.split('/').reverse(), other.split(/[/\\]/).reverse()]
  const differsAt = ones.findIndex((segment, at) => segment !== others[at])
  return differsAt < 0 ? ones.length : differsAt
}

/** The maps in the folder that is named for the release. That of `shop@1.2` may also be `1.2` or `v1.2`. */
export function mapsOfRelease(paths: string[], release: string | undefined): string[] {
  if (!release) return []
  const version = release.replace(/^.*@/s, '')
  const folders = [release, version, `v${version}`].map((name) =>
    paths.filter((path) => `/${path}`.includes(`/${name}/`)),
  )
  return folders.find((found) => found.length > 0) ?? []
}

/** Whether a folder that the file's address does not explain has a name such as `1.2`, `v7` or a commit's. */
function isOfSomeRelease(path: string, wanted: string): boolean {
  return path
    .split('/')
    .slice(0, -sharedEnding(path, wanted))
    .some((folder) => /\d/.test(folder))
}

/** The maps whose paths are most like the file's, leaving out other releases'. */
export function mapsByName(paths: string[], file: string, release: string | undefined): string[] {
  const address = file.replace(/[?#].*/s, '')
  const wanted = `${attempt(() => decodeURIComponent(address)) ?? address}.map`
  const own = mapsOfRelease(paths, release)
  const named = (own.length > 0 ? own : paths).filter((path) => sharedEnding(path, wanted) > 0)
  const possible = release && own.length === 0 ? named.filter((path) => !isOfSomeRelease(path, wanted)) : named
  const likeness = Math.max(...possible.map((path) => sharedEnding(path, wanted)))
  return possible.filter((path) => sharedEnding(path, wanted) === likeness)
}
