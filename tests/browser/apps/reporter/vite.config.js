// Tests look for the functions' names in frames.
export default { build: { minify: false }, worker: { format: 'es' } }
