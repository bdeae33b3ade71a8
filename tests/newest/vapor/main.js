import {
  createApp,
  createComponent,
  createVaporApp,
  defineVaporComponent,
  h,
  renderEffect,
  ref,
  vaporInteropPlugin,
} from 'vue'
import { createErrorCapture, defineLazyComponent, ErrorBoundary, useErrorBoundary } from 'vue-ballast'

window.warnings = []
console.warn = (text) => window.warnings.push(text)

const VaporButton = defineVaporComponent({
  name: 'VaporButton',
  props: ['way'],
  setup({ way }) {
    const { showError } = useErrorBoundary()
    const isBroken = ref(false)
    renderEffect(() => isBroken.value && null.x)
    const onclick = () => (way === 'show' ? showError(new Error('shown')) : (isBroken.value = true))
    return Object.assign(document.createElement('button'), { textContent: way, onclick })
  },
})

window.errors = createErrorCapture()
createApp({ render: () => ['show', 'throw'].map((way) => h(ErrorBoundary, () => h(VaporButton, { way }))) })
  .use(vaporInteropPlugin)
  .use(window.errors)
  .mount('#app')

const Lazy = defineLazyComponent(async () => VaporButton)
createVaporApp(defineVaporComponent(() => [createComponent(ErrorBoundary), createComponent(Lazy)])).mount(
  document.createElement('div'),
)
