import { attempt } from '../../shared/safely.js'

/** How a destination's keys begin. Its URL may hold a secret, so only an FNV-1a hash is stored. Never change it. */
export function outboxPrefix(destination: string): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < destination.length; at++) hash = Math.imul(hash ^ destination.charCodeAt(at), 0x01000193)
  return `vue-ballast:outbox:${(hash >>> 0).toString(16)}:`
}

/** What follows the prefix in each key that has it. */
export function keysUnder(prefix: string, disk: Storage | undefined): string[] {
  const all = attempt(() => disk && Array.from({ length: disk.length }, (_, at) => disk.key(at))) ?? []
  return all.flatMap((key) => (key?.startsWith(prefix) ? key.slice(prefix.length) : []))
}

/** After the prefix, how the key of an early note begins. The digit is the version of its format. */
export const noteMark = 'note1:'
