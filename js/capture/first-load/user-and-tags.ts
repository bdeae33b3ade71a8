import { callUser } from '../../shared/safely.js'
import { checkObject, refuse } from '../../shared/validate.js'
import type { ErrorCapture } from '../types.js'
import { objectJson } from './plain-copy.js'

type Tags = Record<string, string | undefined>

export interface UserAndTags extends Pick<ErrorCapture, 'setUser' | 'setTags'> {
  /** Written only for an error: on a server, every healthy request sets a user. */
  userJson(): string | undefined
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
  let user: Tags = {}
  let tags: Tags = {}
  let json: string | undefined
  return {
    setUser(given) {
      if (given != null) checkObject('user', given)
      // Only these, since apps pass their whole record of the person.
      user = {
        id: asText('user.id', given?.id),
        email: asText('user.email', given?.email),
        username: asText('user.username', given?.username),
      }
    },
    userJson: () => objectJson(present(user)),
    setTags(changes) {
      tags = present({ ...tags, ...checked(changes) }) ?? {}
      json = objectJson(present(tags))
    },
    // Bad tags are logged, and must not cost the error its report.
    tagsWith: (more) =>
      more ? objectJson(present({ ...tags, ...callUser('Reading the tags', () => checked(more)) })) : json,
  }
}
