// The docs' examples import components that stand for the reader's own.
declare module '*.vue' {
  const component: import('vue').DefineComponent<Record<string, unknown>>
  export default component
}
