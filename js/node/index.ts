export { resolveFrames, type ResolvedFrame, type ResolvedReport, type ResolveFramesOptions } from './resolveFrames.js'
