import type { ErrorCaptureOptions } from 'vue-ballast'

export default {
  beforeSend: (report) => ({ ...report, tags: { ...report.tags, side: import.meta.server ? 'server' : 'page' } }),
} satisfies ErrorCaptureOptions
