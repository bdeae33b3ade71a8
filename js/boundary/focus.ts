// Someone at a keyboard is sent back to the top of the page when the element in focus goes.
import type { ComponentInternalInstance } from 'vue'
import { firstNode } from '../shared/vue-reads.js'

/** If `lost` had the focus and has gone, gives the focus to what the boundary shows, and to what that then loads. */
export function restoreFocus(boundary: ComponentInternalInstance, lost: Element): void {
  const parent = firstNode(boundary.subTree)?.parentElement
  if (lost.isConnected || !parent) return
  const observer = new MutationObserver(follow)
  observer.observe(parent, { childList: true })
  follow()

  function follow(): void {
    if (document.activeElement === lost) return
    if (lost.isConnected || document.activeElement !== document.body) return observer.disconnect()
    const node = firstNode(boundary.subTree) as HTMLElement | undefined
    const element = (node?.focus ? node : node?.nextElementSibling) as HTMLElement | null | undefined
    if (!element) return
    if (element.tabIndex < 0) element.tabIndex = -1
    element.focus({ preventScroll: true })
    lost = element
  }
}
