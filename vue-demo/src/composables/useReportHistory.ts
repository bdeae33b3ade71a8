import { inject, provide, shallowRef, watch, type InjectionKey, type Ref } from 'vue'
import { useErrorCapture, type ErrorReport } from 'vue-ballast'

interface ReportHistory {
  /** The latest first. */
  reports: Readonly<Ref<ErrorReport[]>>
  clear(): void
}

const historyKey: InjectionKey<ReportHistory> = Symbol()
const [storageKey, mostReports] = ['demo-reports', 50]

function readStored(): ErrorReport[] {
  try {
    return JSON.parse(localStorage.getItem(storageKey) ?? '[]') as ErrorReport[]
  } catch {
    return []
  }
}

/** The capture lists only this page's reports. The demo keeps earlier ones too, so that a reference outlives a reload. */
export function provideReportHistory(): void {
  const { reports: ofThisPage, clearErrors } = useErrorCapture()
  const reports = shallowRef(readStored())

  function store(next: ErrorReport[]): void {
    reports.value = next.slice(0, mostReports)
    localStorage.setItem(storageKey, JSON.stringify(reports.value))
  }

  watch(ofThisPage, (latest) => {
    const earlier = readStored().filter(({ reference }) => !latest.some((report) => report.reference === reference))
    store([...latest, ...earlier])
  })
  provide(historyKey, { reports, clear: () => (clearErrors(), store([])) })
}

export const useReportHistory = (): ReportHistory => inject(historyKey)!
