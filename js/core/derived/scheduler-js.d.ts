// The wasm2js build of the scheduler core, written at package build.
export const instantiate: import('../loader.js').Instantiate
