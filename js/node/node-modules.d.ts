// The parts of Node that this folder uses. `@types/node` would give its globals to the browser's code too.
declare module 'node:fs/promises' {
  interface Entry {
    name: string
    isFile(): boolean
    isDirectory(): boolean
  }
  export function readdir(path: string, options: { withFileTypes: true }): Promise<Entry[]>
  export function readFile(path: string, encoding: 'utf8'): Promise<string>
  export function stat(path: string): Promise<{ mtimeMs: number; size: number }>
}
