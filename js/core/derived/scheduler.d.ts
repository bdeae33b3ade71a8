// The module itself is written at package build, by scripts/lib/derive.mjs.
import type { SchedulerCore } from '../generated/scheduler.js'
import type { CreateGlue } from '../loader.js'

export { Answer, Reading } from '../generated/scheduler.js'
export const packedWasm: string
export const createGlue: CreateGlue<{ SchedulerCore: typeof SchedulerCore }>
