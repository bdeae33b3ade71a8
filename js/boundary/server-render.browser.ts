// What `#server-render` is outside a server, so that no server code is in the browser's bundle.
export const renderOnServer = undefined
export const ssrRender = undefined
