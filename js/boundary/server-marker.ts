// How the browser knows a fallback that the server has drawn: it is a fragment that begins with this comment. If the
// failed content had made ids, Vue's counts of them follow, after commas.
import { onMounted } from 'vue'
import { setIdCounts } from '../shared/vue-writes.js'
import { healthy } from './boundary-state.js'
import type { Boundary } from './Boundary.js'

export const serverMarker = 'ballast-fallback'

const commentIn = (node: Node | null | undefined): string | false | null => node?.nodeType === 8 && node.nodeValue

/** Leaves an empty fragment to hydrate. The browser has not got the error, and so could not draw the same fallback. */
function emptyFragment(start: Node): void {
  let depth = 0
  for (let node; (node = start.nextSibling) && (depth > 0 || commentIn(node) !== ']'); node.remove()) {
    depth += Number(commentIn(node) === '[') - Number(commentIn(node) === ']')
  }
}

/** Where the server has drawn a fallback, hydrates nothing in its place, and then tries the content. */
export function followServerFallback(boundary: Boundary): void {
  const { self } = boundary
  const start = self.vnode.el as Node | null
  const [marker, ...idCounts] = `${commentIn(start?.nextSibling)}`.split(',')
  if (marker !== serverMarker) return
  emptyFragment(start!)
  setIdCounts(self, idCounts)
  boundary.decided = boundary.shown.value = { kind: 'hydrating', generation: 0 }
  onMounted(async () => {
    await boundary.link?.framework?.hydrated()
    boundary.change(healthy)
  })
}
