import { defineAsyncComponent, getCurrentInstance, shallowRef, type Component, type VNode } from 'vue'
import { drawNothingInVapor } from '../shared/component.js'
import { startAsyncLoader, type AsyncWrapper } from '../shared/vue-reads.js'
import { wrapAsyncHydration } from '../shared/vue-writes.js'
import { checkScheduler } from '../task/task-queue.js'
import { aboveZero, readRetry } from '../task/options.js'
import { hasPage, whenIdle } from '../shared/environment.js'
import { checkNumber, checkOptions, checkType, duration, refuse } from '../shared/validate.js'
import { createFetcher } from './fetcher.js'
import { followLoad } from './follow-load.js'
import { SharedLoad } from './shared-load.js'
import type { LazyComponent, LazyComponentOptions, LazyLoader } from './types.js'

type Render = () => VNode | undefined

function checkLazyOptions(options: LazyComponentOptions<Component>): void {
  checkOptions('lazy options', options, [
    'loader',
    'loadingComponent',
    'errorComponent',
    'delay',
    'timeout',
    'retry',
    'onError',
    'prefetch',
    'scheduler',
    'hydrate',
    'suspensible',
  ])
  checkType('loader', options.loader ?? null, 'function')
  checkType('onError', options.onError, 'function')
  checkType('hydrate', options.hydrate, 'function')
  checkType('suspensible', options.suspensible, 'boolean')
  checkNumber('delay', options.delay, duration)
  checkNumber('timeout', options.timeout, aboveZero)
  checkScheduler(options.scheduler)
  for (const name of ['loadingComponent', 'errorComponent'] as const) {
    if (options[name] !== undefined && Object(options[name]) !== options[name])
      refuse(name, 'a component', options[name])
  }
  if (options.prefetch !== undefined && options.prefetch !== 'idle') refuse('prefetch', '"idle"', options.prefetch)
}

/** A component that loads when first shown, with a timeout, retries and prefetching. One load serves all instances. */
export function defineLazyComponent<C extends Component>(
  source: LazyLoader<C> | LazyComponentOptions<C>,
): LazyComponent<C> {
  const options = typeof source === 'function' ? { loader: source } : source
  checkLazyOptions(options)
  const settings = { timeout: options.timeout, retry: readRetry(options.retry) }

  // Vue hears only of success. It would turn a rejection into a string, and pass it to boundaries regardless.
  let succeed: (component: Component) => void
  const success = new Promise<Component>((resolve) => (succeed = resolve))
  const { hydrate, suspensible } = options
  const native = defineAsyncComponent({
    loader: () => success,
    delay: 0,
    hydrate,
    suspensible,
  }) as unknown as AsyncWrapper
  const { setup } = native
  const adopt = (component: Component): Promise<unknown> => (succeed(component), startAsyncLoader(native))
  const load = new SharedLoad(createFetcher(options), adopt, settings, options.scheduler)
  const outcomes = new WeakMap<object, Promise<void>>()

  const additions: Pick<AsyncWrapper, 'setup'> & { inheritAttrs: boolean; prefetch(): Promise<void> } = {
    // Vue hands the loaded component its props by another way.
    inheritAttrs: false,
    prefetch: () => load.prefetch(),
    setup() {
      if (!getCurrentInstance()) return drawNothingInVapor('a lazy component')
      const result = setup()
      if (load.isLoaded) return result
      const { firstOutcome, renderPlaceholder } = followLoad(load, options)
      outcomes.set(getCurrentInstance()!, firstOutcome)
      if (typeof result === 'function') return () => result() ?? renderPlaceholder()
      // Under Suspense or on a server.
      const renderLoaded = shallowRef<Render>()
      const loaded = result.then((render) => (renderLoaded.value = render))
      return firstOutcome.then(async () => {
        if (load.isLoaded) await loaded
        return () => renderLoaded.value?.() ?? renderPlaceholder()
      })
    },
  }

  wrapAsyncHydration(native, (instance, hydrateNatively) => {
    if (load.isLoaded) return hydrateNatively()
    void outcomes.get(instance)?.then(() => {
      if (instance.isUnmounted) return
      // After a failure, the server's HTML would stay on screen with nothing behind it.
      if (load.isLoaded) hydrateNatively()
      else instance.update()
    })
  })
  if (options.prefetch && hasPage()) whenIdle(() => void load.prefetch())
  return Object.assign(native, additions) as unknown as LazyComponent<C>
}
