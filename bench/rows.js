// Every row of the benchmark. Each runs in a process or a page of its own: what ran before would sway it.

const [scheduler, capture] = [() => import('./scheduler.js'), () => import('./capture.js')]
const [memory, boundaries] = [() => import('./memory.js'), () => import('./boundaries.js')]
const [page, jobs] = [() => import('./responsiveness.js'), () => import('./jobs.js')]
const [node, chromium, both] = [['node'], ['chromium'], ['node', 'chromium']]

/** By the name of its function. @type {Record<string, [topic: string, load: () => Promise<object>, where: string[]]>} */
export const rows = {
  responsiveness: ['scheduler', page, chromium],
  bytesPerTask: ['scheduler', memory, node],
  fillAndDrain: ['scheduler', memory, node],
  bytesPerAsyncTask: ['scheduler', memory, node],
  realisticTasks: ['scheduler', scheduler, both],
  watchedTasks: ['scheduler', scheduler, both],
  awaitedTasks: ['scheduler', scheduler, both],
  plainTasks: ['scheduler', scheduler, both],
  prioritisedTasks: ['scheduler', scheduler, both],
  scaling: ['scheduler', scheduler, node],
  addingJobs: ['jobs', jobs, chromium],
  startingWithJobs: ['jobs', jobs, chromium],
  waitingFiles: ['jobs', jobs, chromium],
  distinctErrors: ['capture', capture, both],
  repeatedError: ['capture', capture, both],
  hugeValues: ['capture', capture, node],
  breadcrumbsFromLongTexts: ['capture', memory, node],
  millionCaptures: ['capture', memory, node],
  millionRequests: ['server', memory, node],
  onServer: ['boundaries', boundaries, node],
  inPage: ['boundaries', boundaries, chromium],
  heapInPage: ['boundaries', boundaries, chromium],
}

/** @param {string} name @returns {Promise<import('./measure.js').Result[]>} */
export async function runRow(name) {
  return [await Reflect.get((await rows[name]?.[1]()) ?? {}, name)()].flat()
}
