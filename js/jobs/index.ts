export { createJobQueue } from './createJobQueue.js'
export type { Job, JobContext, JobHandlers, JobOptions, JobQueue, JobQueueOptions, JobRow } from './types.js'
