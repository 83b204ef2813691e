import { existsSync, rmSync } from 'node:fs'
import type { Options } from 'tsup'
import { emitPdfjs } from './emit-pdfjs.ts'
import { appendLicences, inlineEsModules } from './inline-es-modules.ts'

const common: Options = { target: 'node20', platform: 'node', silent: true, removeNodeProtocol: false }

export const esm: Options = {
  ...common,
  format: 'esm',
  // A .cjs file holds a `require` that runs on first use; copied as it is, every bundler can follow it.
  loader: { '.cjs': 'copy' },
  esbuildPlugins: [emitPdfjs, appendLicences],
}

// Not split into chunks: tsup would do it through sucrase, which turns `a ?? (yield b)` into a syntax error and
// every other `??` into a closure.
export const commonJs: Options = {
  ...common,
  format: 'cjs',
  // The plugin decides what stays outside.
  noExternal: [/./],
  esbuildPlugins: [emitPdfjs, inlineEsModules, appendLicences],
  esbuildOptions(options) {
    // Jest has no `import()` without a flag.
    options.supported = { 'dynamic-import': false }
  },
}

// The `typecheck` task checks the source, so this need not do it again.
export const types: Options = {
  ...common,
  format: ['esm', 'cjs'],
  dts: { only: true, compilerOptions: { noCheck: true } },
}

export default (): Options[] => {
  const entry = ['src/index.ts', 'src/parser.ts', 'src/syntax.ts'].filter((file) => existsSync(file))
  // The builds run side by side, so with `clean` one could delete what another wrote.
  rmSync('dist', { recursive: true, force: true })
  return [esm, commonJs, types].map((build) => ({ ...build, entry }))
}
