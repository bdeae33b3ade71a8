// The notice beside a page that stays. It is a small tree of its own: as a second root of the page or the view, it
// would take away the single root that the app's `Transition`, `v-show` and scoped styles need.
import { h, onDeactivated, onErrorCaptured, render, type Component } from 'vue'
import type { Failure } from '../boundary/boundary-state.js'
import type { Boundary } from '../boundary/Boundary.js'
import { failureNodes } from '../boundary/draw-failure.js'
import { enclose } from '../boundary/slot-wrappers.js'
import { contextBelow, lastNode } from '../shared/vue-reads.js'
import { endNoticeWhenOver, whileNoticed } from './notice-life.js'
import type { View } from './page-boundary.js'

function noticeFor(boundary: Boundary, failure: Failure): Component {
  return {
    isBallastPart: true,
    setup() {
      onErrorCaptured((...given) => ((boundary.side = 'fallback'), boundary.capture(...given)))
      return () => enclose(() => failureNodes(boundary, failure, true, { localName: 'div' }))
    },
  }
}

/** Call it in the `setup()` of a page's boundary. */
export function usePageNotice(boundary: Boundary, view: View): void {
  const { self } = boundary
  /** Vue may hold the node after the page as an anchor, so that must be one which is never removed. */
  let spacer: Text | undefined

  whileNoticed(boundary, (failure) => {
    const holder = document.createDocumentFragment() as unknown as Element
    render(Object.assign(h(noticeFor(boundary, failure)), { appContext: contextBelow(self) }), holder)
    lastNode(self.subTree)?.after((spacer ??= document.createTextNode('')), holder)
    return () => render(null, holder)
  })
  endNoticeWhenOver(boundary, view, () => self.subTree)
  onDeactivated(() => boundary.dismiss())
}
