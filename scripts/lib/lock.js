import { linkSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cache, readIfPresent } from './workspace.js'

/** Does `work` unless `isDone`, in one process at a time. The others wait, and then find it done. */
export function once(name, isDone, work) {
  if (isDone()) return
  const lock = join(cache, `${name}.lock`)
  acquire(lock)
  try {
    if (!isDone()) work()
  } finally {
    rmSync(lock, { force: true })
  }
}

function acquire(lock) {
  // A link appears with its content, so nobody reads a lock that has no owner yet.
  const claim = `${lock}.${process.pid}`
  mkdirSync(cache, { recursive: true })
  writeFileSync(claim, String(process.pid))
  for (;;) {
    try {
      linkSync(claim, lock)
      return rmSync(claim)
    } catch (error) {
      if (error.code !== 'EEXIST') throw error
    }
    const owner = ownerOf(lock)
    if (owner && !isRunning(owner) && ownerOf(lock) === owner) rmSync(lock, { force: true })
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)
  }
}

function ownerOf(lock) {
  return Number(readIfPresent(lock))
}

function isRunning(pid) {
  try {
    return pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return error.code === 'EPERM'
  }
}
