import type { Boundary } from './Boundary.js'
import type { ErrorBoundaryExposed } from './types.js'

/** What a template ref gives. A view's boundary changes with its page. */
export class Exposed implements ErrorBoundaryExposed {
  readonly reset = (): void => this.boundary()?.reset()

  constructor(private readonly boundary: () => Boundary | undefined) {}

  get error(): unknown {
    return this.boundary()?.shown.value.failure?.error
  }

  get hasError(): boolean {
    return !!this.boundary()?.shown.value.failure
  }
}
