// Prints a PATH on which `cargo` and `wasm-pack` can build for wasm, installing them if need be.
import { ensureRust } from './setup/rust.mjs'

ensureRust()
console.log(process.env.PATH)
