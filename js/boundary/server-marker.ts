// How the browser knows a fallback that the server has drawn: it is a fragment that begins with this comment.
import { onMounted, onServerPrefetch } from 'vue'
import { ignore } from '../shared/safely.js'
import { healthy } from './boundary-state.js'
import type { Boundary } from './Boundary.js'

export const serverMarker = 'ballast-fallback'

const commentIn = (node: Node | null | undefined): string | false | null => node?.nodeType === 8 && node.nodeValue

/**
 * If `start` begins such a fragment, empties it, so that it hydrates as an empty one. The browser has not got
 * the error, and so could not draw the same fallback.
 */
function removeServerFallback(start: Node | null | undefined): boolean {
  if (commentIn(start) !== '[' || commentIn(start!.nextSibling) !== serverMarker) return false
  let depth = 0
  for (let node; (node = start!.nextSibling) && (depth > 0 || commentIn(node) !== ']'); node.remove()) {
    depth += Number(commentIn(node) === '[') - Number(commentIn(node) === ']')
  }
  return true
}

/** Where the server has drawn a fallback, hydrates nothing in its place, and then tries the content. */
export function followServerFallback(boundary: Boundary): void {
  // In the page this only gives the content its own run of `useId`s, as the server has, so that later ones do not shift.
  // Nuxt strips a plain call of it from the page's build.
  if (boundary.self.vnode.el) onServerPrefetch.call(null, ignore)
  if (!removeServerFallback(boundary.self.vnode.el as Node | null)) return
  boundary.decided = boundary.shown.value = { kind: 'hydrating', generation: 0 }
  onMounted(async () => {
    await boundary.link?.framework?.hydrated()
    boundary.change(healthy)
  })
}
