import { existsSync } from 'node:fs'
import type { Options } from 'tsup'

export const preset: Options = {
  format: ['esm', 'cjs'],
  target: 'node20',
  platform: 'node',
  // `splitting` keeps its default, ESM only: for CommonJS, tsup splits through sucrase, which turns `a ?? (yield b)`
  // into a syntax error and every other `??` into a closure.
  dts: true,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  // A .cjs file holds a `require` that runs on first use; copied as it is, every bundler can follow it.
  loader: { '.cjs': 'copy' },
}

export default {
  ...preset,
  entry: ['src/index.ts', 'src/parser.ts', 'src/syntax.ts'].filter((file) => existsSync(file)),
}
