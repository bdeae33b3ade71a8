import { expectTypeOf } from 'vitest'
import { ref } from 'vue'
import { createErrorCapture, useAsyncTask, useTaskScheduler, type ErrorReport } from 'vue-ballast'

const scheduler = useTaskScheduler({ concurrency: ref(2), rateLimit: () => undefined })
expectTypeOf(scheduler.addTask(async () => 'text', 100)).toEqualTypeOf<Promise<string>>()
expectTypeOf(scheduler.addTask(({ attempt }) => attempt)).toEqualTypeOf<Promise<number>>()
scheduler.onTask((event) => event.type === 'retrying' && expectTypeOf(event.delay).toBeNumber())
// @ts-expect-error The counters are read-only.
scheduler.totalTasks.value = 0
// @ts-expect-error A task is a function, not its promise.
scheduler.addTask(Promise.resolve())
// @ts-expect-error Not one of the three.
scheduler.addTask(() => {}, { key: 'a', onDuplicate: 'drop' })

const search = useAsyncTask(async (_context, text: string, page: number) => [text, page], { scheduler })
expectTypeOf(search.execute).parameters.toEqualTypeOf<[string, number]>()
expectTypeOf(search.data.value).toEqualTypeOf<(string | number)[] | undefined>()
expectTypeOf(search.error.value).toBeUnknown()

const errors = createErrorCapture({ transport: { name: 'own', send: ({ body }) => fetch('/errors', { body }) } })
expectTypeOf(errors.capture).returns.resolves.toEqualTypeOf<ErrorReport | undefined>()
expectTypeOf<ErrorReport['kind']>().toEqualTypeOf<'chunk' | 'network' | 'timeout' | 'http' | 'abort' | 'bug'>()
expectTypeOf<ErrorReport['context']>().toEqualTypeOf<Record<string, unknown> | undefined>()
// @ts-expect-error It must be synchronous.
createErrorCapture({ beforeSend: async (report) => report })
