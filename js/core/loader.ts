export type Instantiate = (imports: WebAssembly.Imports) => unknown
export type CreateGlue<Classes> = (instantiate: Instantiate) => Classes

/** One running copy of a core. */
export interface CoreInstance<Classes> {
  readonly classes: Classes
  /** Set after a trap. The loader then hands out a new instance. */
  isBroken: boolean
}

export interface CoreLoader<Classes> {
  /** An instance at once, unless wasm is unavailable and the JavaScript build has yet to load. */
  get(): CoreInstance<Classes> | undefined
  /** An instance, by way of the JavaScript build if need be. */
  load(importJavaScript: () => Promise<{ instantiate: Instantiate }>): Promise<CoreInstance<Classes>>
}

export function createCoreLoader<Classes>(
  readWasm: () => Uint8Array<ArrayBuffer>,
  createGlue: CreateGlue<Classes>,
): CoreLoader<Classes> {
  let instantiate: Instantiate | undefined
  let instance: CoreInstance<Classes> | undefined
  let wasmIsRefused = false

  const start = (instantiate: Instantiate): CoreInstance<Classes> => ({
    classes: createGlue(instantiate),
    isBroken: false,
  })

  function get(): CoreInstance<Classes> | undefined {
    if (instance && !instance.isBroken) return instance
    try {
      if (!instantiate && !wasmIsRefused) {
        const module = new WebAssembly.Module(readWasm())
        instantiate = (imports) => new WebAssembly.Instance(module, imports).exports
      }
      return (instance = instantiate && start(instantiate))
    } catch {
      // A content security policy, no WebAssembly at all, or no compiling on this thread.
      wasmIsRefused = true
      return (instantiate = undefined)
    }
  }

  return {
    get,
    async load(importJavaScript) {
      if (!get()) ({ instantiate } = await importJavaScript())
      return get() ?? (instance = start(instantiate!))
    },
  }
}
