// The wasm2js build of the capture core, written at package build.
export const instantiate: import('../loader.js').Instantiate
