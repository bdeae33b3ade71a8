// A handler's notice goes when the person tries again. Which action has failed is unknown, since a handler may fail
// long after its event.
import { onMounted, onUnmounted, type VNode } from 'vue'
import type { Boundary } from '../boundary/Boundary.js'
import { listenFirst } from '../shared/listen-first.js'
import { firstNode, lastNode } from '../shared/vue-reads.js'

const controls = 'button,a,[role=button],[type=submit],[type=button]'

function holds(content: VNode, target: Element): boolean {
  const last = lastNode(content)
  let node: Node | null | undefined = firstNode(content)
  while (node && node !== last && !node.contains(target)) node = node.nextSibling
  return !!node?.contains(target)
}

/** A try is the use of a control in the page, or of the one that was used last. Call it in `setup()`. */
export function endNoticeAtNextTry(current: () => Boundary | undefined, contentOf: (root: VNode) => VNode): void {
  let lastUsed: Element | undefined
  let stop: (() => void) | undefined

  function hear({ target, type, key }: Event & { key?: string }): void {
    if (!(target instanceof Element) || (type === 'keydown' && key !== 'Enter') || target.closest('.ballast-fallback'))
      return
    const boundary = current()
    if (boundary?.shown.value.kind === 'contentAndNotice' && boundary.shown.value.failure.isFromHandler) {
      const isControl = type !== 'click' || target.closest(controls)
      if (target === lastUsed || (isControl && holds(contentOf(boundary.self.subTree), target)))
        boundary.kept?.forgetHandler()
    } else if (!target.matches('input,textarea')) {
      lastUsed = target
    }
  }

  // Before the app's handlers, which may fail again.
  onMounted(() => (stop = listenFirst(['click', 'submit', 'keydown'], hear)))
  onUnmounted(() => stop?.())
}
