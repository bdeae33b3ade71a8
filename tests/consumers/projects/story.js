// The one small app that each tool is given: a task, a boundary and a capture.
import { h, onMounted, ref } from 'vue'
import { createErrorCapture, ErrorBoundary, useErrorCapture, useTaskScheduler } from 'vue-ballast'

const Widget = {
  setup() {
    onMounted(() => {
      throw new Error('The widget broke')
    })
    return () => h('p', 'Widget')
  },
}

export const Story = {
  setup() {
    const { addTask, completedTasks } = useTaskScheduler()
    const { capture } = useErrorCapture()
    const outcome = ref('waiting')
    onMounted(async () => {
      const result = await addTask(() => 6 * 7, 50)
      const report = await capture(new Error('Signed in with password=hunter2'))
      outcome.value = `${result}, ${completedTasks.value} done, ${report.message}`
    })
    return () => h('main', [h('output', outcome.value), h(ErrorBoundary, () => h(Widget))])
  },
}

export const errors = createErrorCapture()
