// The notice beside a page that stays. It is a small tree of its own: as a second root of the page or the view, it
// would take away the single root that the app's `Transition`, `v-show` and scoped styles need.
import { h, onDeactivated, onErrorCaptured, render, watch, type Component, type VNode } from 'vue'
import type { Failure } from '../boundary/boundary-state.js'
import type { Boundary } from '../boundary/Boundary.js'
import { BuiltInFallback } from '../boundary/BuiltInFallback.js'
import { failureNodes } from '../boundary/draw-failure.js'
import { enclose } from '../boundary/slot-wrappers.js'
import { contextBelow, firstNode, lastNode } from '../shared/vue-reads.js'
import { onNextTry } from './next-try.js'
import type { View } from './page-boundary.js'

/** At the foot of the window, however long the page. As a popover it is above dialogs, and outside any transform. */
const floating = {
  popover: 'manual',
  style:
    'position:fixed;inset:auto 1em 1em;z-index:2147483647;box-sizing:border-box;width:auto;max-width:30em;margin:0 auto;' +
    'color:CanvasText;background:var(--ballast-background,Canvas);box-shadow:0 .25em 1.5em #0005',
  onVnodeMounted: ({ el }: VNode) => el?.isConnected && el.showPopover?.(),
}

function noticeFor(boundary: Boundary, failure: Failure): Component {
  const float = (node: VNode): VNode => ((node.type as object) === BuiltInFallback ? h(node, floating) : node)
  return {
    isBallastPart: true,
    setup() {
      onErrorCaptured((...given) => ((boundary.side = 'fallback'), boundary.capture(...given)))
      return () => enclose(() => failureNodes(boundary, failure, true).map(float))
    },
  }
}

/** Call it in the `setup()` of a page's boundary. */
export function usePageNotice(boundary: Boundary, view: View): void {
  const { self, shown } = boundary
  /** Vue may hold the node after the page as an anchor, so that must be one which is never removed. */
  let spacer: Text | undefined

  function isInPage(target: Element): boolean {
    const last = lastNode(self.subTree)
    let node: Node | null | undefined = firstNode(self.subTree)
    while (node && node !== last && !node.contains(target)) node = node.nextSibling
    return !!node?.contains(target)
  }

  function show(failure: Failure): () => void {
    const holder = document.createDocumentFragment() as unknown as Element
    render(Object.assign(h(noticeFor(boundary, failure)), { appContext: contextBelow(self) }), holder)
    lastNode(self.subTree)?.after((spacer ??= document.createTextNode('')), holder)
    const stop = failure.isFromHandler ? onNextTry(isInPage, view, () => boundary.dismiss()) : undefined
    return () => {
      stop?.()
      render(null, holder)
    }
  }

  watch(
    () => shown.value.kind === 'contentAndNotice' && shown.value.failure,
    (failure, _, onCleanup) => failure && onCleanup(show(failure)),
    { flush: 'post' },
  )
  onDeactivated(() => boundary.dismiss())
}
