import { defineComponent, getCurrentScope, h, onErrorCaptured, type VNode } from 'vue'
import { unwrapSingle } from '../shared/component.js'

const Part = /* @__PURE__ */ defineComponent({
  name: 'BallastPart',
  props: { mark: Function },
  setup(props, { slots }) {
    const scope = getCurrentScope()!
    onErrorCaptured(() => void (scope.active && props.mark?.()))
    return () => unwrapSingle(slots.default?.())
  },
})

/**
 * Renders a slot inside a component. Vue looks for a handler from the parent up, so a boundary that
 * rendered its slot itself would miss the errors written directly in it.
 */
export function enclose(render: (() => unknown) | undefined): VNode {
  return h(Part, null, render)
}

/** Calls `mark` as an error passes up through it, unless it has been taken off screen. */
export function checkpoint(key: string | number, mark: () => void, child: () => VNode): VNode {
  return h(Part, { key, mark }, child)
}
