const reports: unknown[] = []

export default defineEventHandler(async (event) => {
  if (event.method !== 'POST') return reports.splice(0)
  reports.push(...(await readBody(event)).reports)
  return {}
})
