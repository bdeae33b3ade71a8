import { checkObject, refuse } from '../../shared/validate.js'
import type { ErrorCapture } from '../types.js'
import { objectJson } from './plain-copy.js'

export interface UserAndTags extends Pick<ErrorCapture, 'setUser' | 'setTags'> {
  /** JSON, as an occurrence takes it. */
  user?: string
  tags?: string
}

/** Ids are often numbers, and a missing field is often null. */
function asText(name: string, value: unknown): string | undefined {
  if (value == null) return undefined
  return Object(value) === value ? refuse(name, 'a string', value) : String(value)
}

function jsonOf(fields: Iterable<readonly [string, string | undefined]>): string | undefined {
  const present = [...fields].filter(([, value]) => value !== undefined)
  return present.length > 0 ? objectJson(Object.fromEntries(present)) : undefined
}

export function createUserAndTags(): UserAndTags {
  const tags = new Map<string, string>()
  const current: UserAndTags = {
    setUser(user) {
      if (user != null) checkObject('user', user)
      // Only these, since apps pass their whole record of the person.
      const names = ['id', 'email', 'username'] as const
      current.user = jsonOf(names.map((name) => [name, asText(`user.${name}`, user?.[name])]))
    },
    setTags(changes) {
      checkObject('tags', changes)
      const checked = Object.entries(changes).map(([name, value]) => [name, asText(`tags.${name}`, value)] as const)
      for (const [name, value] of checked) {
        if (value === undefined) tags.delete(name)
        else tags.set(name, value)
      }
      current.tags = jsonOf(tags)
    },
  }
  return current
}
