export { ErrorBoundary } from './boundary/ErrorBoundary.js'
export type {
  BoundaryErrorInfo,
  ErrorBoundaryExposed,
  ErrorBoundaryProps,
  FallbackLabels,
  FallbackProps,
  NoticeProps,
} from './boundary/types.js'
export { useErrorBoundary, type ErrorBoundaryControls } from './boundary/useErrorBoundary.js'
export { withErrorBoundary } from './boundary/withErrorBoundary.js'

export { createErrorCapture, useErrorCapture } from './capture/first-load/createErrorCapture.js'
export { httpTransport, sentryTransport } from './capture/first-load/transports.js'
export { traceActions, type TraceActionsOptions } from './capture/tracers/traceActions.js'
export { traceConsole, type TraceConsoleOptions } from './capture/tracers/traceConsole.js'
export { traceRequests, type TraceRequestsOptions } from './capture/tracers/traceRequests.js'
export type {
  HttpTransportOptions,
  SentryTransportOptions,
  Transport,
  TransportRequest,
  TransportResponse,
} from './capture/transport-types.js'
export type { BreadcrumbInput, CaptureOptions, ErrorCapture, ErrorCaptureOptions } from './capture/types.js'
export type {
  Breadcrumb,
  ErrorCause,
  ErrorKind,
  ErrorReport,
  ErrorSource,
  Level,
  OutboxStatus,
  StackFrame,
} from './core/generated/capture.js'

export { defineLazyComponent } from './lazy/defineLazyComponent.js'
export type { LazyComponent, LazyComponentOptions, LazyErrorProps } from './lazy/types.js'

export { usePolling, type Polling, type PollingOptions } from './polling/usePolling.js'

export { createTaskScheduler, useTaskScheduler } from './scheduler/createTaskScheduler.js'
export { QueueFullError } from './scheduler/QueueFullError.js'
export { TaskScheduler, type TaskSchedulerProps } from './scheduler/TaskScheduler.js'
export type { GroupLimits, RateLimit, Scheduler, SchedulerOptions, TaskEvent, TaskInfo } from './scheduler/types.js'
export { useTaskList, type TaskList, type TaskListOptions, type TaskRow } from './scheduler/useTaskList.js'

export { httpRetry, type HttpRetryOptions } from './task/httpRetry.js'
export type { RetryOptions, TaskContext, TaskFunction, TaskOptions } from './task/types.js'
export { useAsyncTask, type AsyncTask, type UseAsyncTaskOptions } from './task/useAsyncTask.js'
