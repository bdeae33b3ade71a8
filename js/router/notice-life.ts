// Where the notice beside a whole page stands, and when it goes by itself.
import { Comment, onUnmounted, onUpdated, watch, type ComponentInternalInstance, type VNode } from 'vue'
import type { Failure } from '../boundary/boundary-state.js'
import type { Boundary } from '../boundary/Boundary.js'
import { firstNode, lastNode } from '../shared/vue-reads.js'
import { onNextTry, type Actions } from './next-try.js'

/** At the foot of the window, however long the page. As a popover it is above dialogs, and outside any transform. */
export const floating = {
  popover: 'manual',
  style:
    'position:fixed;inset:auto 1em 1em;z-index:2147483647;box-sizing:border-box;width:auto;max-width:30em;margin:0 auto;' +
    'color:CanvasText;background:var(--ballast-background,Canvas);box-shadow:0 .25em 1.5em #0005',
  onVnodeMounted: ({ el }: VNode) => el?.isConnected && el.showPopover?.(),
}

/** Calls `show` for each failure that has a notice. What that gives is called when the notice goes. */
export function whileNoticed({ shown }: Boundary, show: (failure: Failure) => (() => void) | void): void {
  watch(
    () => shown.value.kind === 'contentAndNotice' && shown.value.failure,
    (failure, _, onCleanup) => {
      const undo = failure && show(failure)
      if (undo) onCleanup(undo)
    },
    { flush: 'post' },
  )
}

function holds(content: VNode, target: Element): boolean {
  const last = lastNode(content)
  let node: Node | null | undefined = firstNode(content)
  while (node && node !== last && !node.contains(target)) node = node.nextSibling
  return !!node?.contains(target)
}

/** A handler's notice goes when the person tries again, and a part's when that part is drawn again or removed. */
export function endNoticeWhenOver(boundary: Boundary, actions: Actions, content: () => VNode): void {
  let followed: WeakSet<ComponentInternalInstance> | undefined

  function follow(part: ComponentInternalInstance): void {
    // Not `dismiss()`, after which the same failure would pass in silence.
    const end = (): void => {
      const { kind, generation, failure } = boundary.decided
      if (kind === 'contentAndNotice' && failure.source === part && !failure.isFromHandler)
        boundary.change({ kind: 'content', generation })
    }
    const isBlank = (): boolean => part.subTree?.type === Comment
    if (isBlank()) onUpdated(() => isBlank() || end(), part)
    onUnmounted(end, part)
    ;(followed ??= new WeakSet()).add(part)
  }

  whileNoticed(boundary, ({ isFromHandler, source }) => {
    const isInPage = (target: Element): boolean => holds(content(), target)
    if (isFromHandler) return onNextTry(isInPage, actions, () => boundary.dismiss())
    return source && !followed?.has(source) ? follow(source) : undefined
  })
}
