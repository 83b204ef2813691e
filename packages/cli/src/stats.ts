import { type BigIntStats, fstatSync, statSync } from 'node:fs'

// Without `bigint`, a synchronous stat fills a buffer that Node's `realpathSync` also reads. Once that buffer describes
// a pipe or a socket, modules resolve without their links followed, and under pnpm their dependencies are not found.

export const statOfDescriptor = (descriptor: number): BigIntStats => fstatSync(descriptor, { bigint: true })

export const statOfPath = (path: string): BigIntStats | undefined =>
  statSync(path, { bigint: true, throwIfNoEntry: false })
