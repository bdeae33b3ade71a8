// Gives a page the hooks that Vue would call if its boundary were not in between.
import type { ComponentInternalInstance, ShallowRef, VNode } from 'vue'
import { activatedHooks } from '../shared/vue-reads.js'

/**
 * Gives a function that makes the props for the page's vnode. They are new each time, as `<RouterView>`'s are, so
 * that the page updates exactly when it would without us.
 */
export function followPage(
  boundary: ComponentInternalInstance,
  page: ShallowRef<object | null | undefined>,
  onLateMount: (page: VNode) => void,
): () => object {
  /** Those that Vue has queued with the boundary's own mounting. */
  let queued: unknown[] | undefined
  let isLate = false

  function ref(instance: object | null): void {
    queued ??= activatedHooks(boundary)
    page.value = instance
  }

  /** A page that mounts after its boundary, by an async `setup()` or a second try, has missed its first activation. */
  function onVnodeMounted(vnode: VNode): void {
    if (!isLate) return
    onLateMount(vnode)
    for (const hook of activatedHooks(boundary)) if (!queued!.includes(hook)) hook()
  }

  /** The hooks on the boundary's vnode were meant for the page's, so they hear when it updates by itself. */
  const passOn = (name: string) => (vnode: VNode, previous: VNode) => {
    if (vnode === previous) for (const hook of [boundary.vnode.props?.[name] ?? []].flat()) hook(vnode, previous)
  }

  return () => ({
    ref,
    onVnodeBeforeMount: () => (isLate = boundary.isMounted),
    onVnodeMounted,
    onVnodeBeforeUpdate: passOn('onVnodeBeforeUpdate'),
    onVnodeUpdated: passOn('onVnodeUpdated'),
  })
}
