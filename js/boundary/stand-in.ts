// What makes a wrapper pass for the component inside it.
import { getCurrentInstance, watch, type Component, type Ref } from 'vue'
import { cachingName, isAsyncWrapper, isKeepAlive, isVueFlag, optionsOf } from '../shared/vue-reads.js'

/** The options that Vue or the router would act on, and so do a second time. */
const actedOn =
  /^(_|before[A-Z]|render)|^(created|mounted|updated|unmounted|destroyed|(de)?activated|errorCaptured|serverPrefetch|data|computed|methods|watch|provide|inject|mixins|extends|expose|template|props|emits)$/

/**
 * Lets the component's name and its own options, such as `layout`, be read and set through the wrapper. They are not
 * enumerable, or a global mixin would act on them for the wrapper too.
 */
export function showOptions<Wrapper extends object>(wrapper: Wrapper, component: Component): Wrapper {
  const options = optionsOf(component)
  const show = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(wrapper, name, { get, set: (value) => Reflect.set(options, name, value), configurable: true })
  for (const name of Object.keys(options))
    if (!actedOn.test(name) && !(name in wrapper)) show(name, () => options[name])
  show('__name', () => options.__name)
  // For `<KeepAlive include>`.
  show('name', () => cachingName(component))
  return wrapper
}

/** Under this key, what a wrapper exposes has the instance inside. */
export const innerKey = Symbol()

/** For `expose()`. The members are unknown until the component mounts, and change with each reset. */
export function forwardTo(inner: Ref<object | null | undefined>, except: readonly PropertyKey[]): object {
  return new Proxy(
    {},
    {
      has: (_, key) => key === innerKey || (!except.includes(key) && !!inner.value && key in inner.value),
      get(_, key) {
        if (key === innerKey) return inner.value
        return isVueFlag(key) || !inner.value ? undefined : Reflect.get(inner.value, key)
      },
      set: (_, key, value) => isVueFlag(key) || (!!inner.value && Reflect.set(inner.value, key, value)),
    },
  )
}

/** A lazy component gets its name when it has loaded, and `KeepAlive` must then look again. Call it in `setup()`. */
export function cacheOnceNamed(component: Component, inner: Ref<unknown>): void {
  const parent = getCurrentInstance()?.parent ?? null
  if (isAsyncWrapper(component) && isKeepAlive(parent)) watch(inner, () => parent.proxy?.$forceUpdate(), { once: true })
}
