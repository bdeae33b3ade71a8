import { callUser } from '../../shared/safely.js'
import { checkObject, refuse } from '../../shared/validate.js'
import type { ErrorCapture } from '../types.js'
import { objectJson } from './plain-copy.js'

type Tags = Record<string, string | undefined>

export interface UserAndTags extends Pick<ErrorCapture, 'setUser' | 'setTags'> {
  /** JSON, as an occurrence takes it. */
  user?: string
  /** As JSON, with more for one occurrence. */
  tagsWith(more: Tags | undefined): string | undefined
}

/** Ids are often numbers, and a missing field is often null. */
function asText(name: string, value: unknown): string | undefined {
  if (value == null) return undefined
  return Object(value) === value ? refuse(name, 'a string', value) : String(value)
}

/** Without the fields that are undefined, and nothing if that is all of them. */
function present(fields: Tags): Tags | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined)
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

function checked(tags: Tags): Tags {
  checkObject('tags', tags)
  return Object.fromEntries(Object.entries(tags).map(([name, value]) => [name, asText(`tags.${name}`, value)]))
}

export function createUserAndTags(): UserAndTags {
  let tags: Tags = {}
  let json: string | undefined
  const current: UserAndTags = {
    setUser(user) {
      if (user != null) checkObject('user', user)
      // Only these, since apps pass their whole record of the person.
      const names = ['id', 'email', 'username'] as const
      current.user = objectJson(
        present(Object.fromEntries(names.map((name) => [name, asText(`user.${name}`, user?.[name])]))),
      )
    },
    setTags(changes) {
      tags = present({ ...tags, ...checked(changes) }) ?? {}
      json = objectJson(present(tags))
    },
    // Bad tags are logged, and must not cost the error its report.
    tagsWith: (more) =>
      more ? objectJson(present({ ...tags, ...callUser('Reading the tags', () => checked(more)) })) : json,
  }
  return current
}
