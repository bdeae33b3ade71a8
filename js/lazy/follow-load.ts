import {
  ErrorCodes,
  getCurrentInstance,
  h,
  handleError,
  inject,
  onActivated,
  onScopeDispose,
  shallowRef,
  type Component,
  type VNode,
} from 'vue'
import { declaredProps, reloadPage } from '../shared/component.js'
import { backgroundTimeout } from '../shared/environment.js'
import { linkKey } from '../shared/link.js'
import { logError } from '../shared/safely.js'
import { componentTrail, handOver } from '../shared/vue-errors.js'
import type { SharedLoad } from './shared-load.js'

export interface Placeholders {
  loadingComponent?: Component
  errorComponent?: Component
  delay?: number
}

type State = { kind: 'quiet' | 'loading' } | { kind: 'failed'; error: unknown }

/** Follows the load for the instance being set up. `firstOutcome` resolves on success or failure. */
export function followLoad(
  load: SharedLoad,
  { loadingComponent, errorComponent, delay = 200 }: Placeholders,
): { firstOutcome: Promise<void>; renderPlaceholder(): VNode | undefined } {
  const instance = getCurrentInstance()!
  const link = inject(linkKey, null)
  const state = shallowRef<State>({ kind: delay > 0 ? 'quiet' : 'loading' })
  const timer = delay > 0 && loadingComponent ? backgroundTimeout(() => (state.value = { kind: 'loading' }), delay) : 0
  let leave: (() => void) | undefined
  let isGone = false

  async function wait(): Promise<void> {
    const round = load.join()
    leave = round.leave
    try {
      await round.promise
    } catch (error) {
      if (!isGone && !load.isLoaded) fail(error, round.told)
    }
    leave = undefined
    clearTimeout(timer)
  }

  function fail(error: unknown, told: Set<unknown>): void {
    state.value = { kind: 'failed', error }
    if (!told.has(link)) {
      told.add(link)
      // With no handler of any kind, Vue logs it.
      if (errorComponent && link) logError('[vue-ballast] A lazy component failed to load:', error)
      const trail = componentTrail(instance.parent?.proxy)
      void link?.report(error, 'lazy', { phase: 'async component loader', trail })
    }
    // The error component has shown it, so boundaries let it pass on to the app's handlers.
    handOver.isActive = !!errorComponent
    try {
      handleError(error, instance, ErrorCodes.ASYNC_COMPONENT_LOADER, false)
    } finally {
      handOver.isActive = false
    }
  }

  function retry(): void {
    if (isGone || load.isLoaded || state.value.kind !== 'failed') return
    // No delay this time: the person has just asked, and should see that something happens.
    state.value = { kind: 'loading' }
    void wait()
  }

  // `<KeepAlive>` would otherwise bring a failure back for good.
  onActivated(retry)
  onScopeDispose(() => {
    isGone = true
    clearTimeout(timer)
    leave?.()
  })

  function renderPlaceholder(): VNode | undefined {
    const now = state.value
    const layout = { class: instance.attrs.class, style: instance.attrs.style }
    const place = (component: Component, props?: object): VNode =>
      h(component, layout.class || layout.style ? { ...layout, ...props } : { ...props })
    if (now.kind === 'failed') {
      return (
        errorComponent &&
        place(errorComponent, declaredProps(errorComponent, { error: now.error, retry, reload: reloadPage }))
      )
    }
    return now.kind === 'loading' && loadingComponent ? place(loadingComponent) : undefined
  }

  return { firstOutcome: wait(), renderPlaceholder }
}
