import { existsSync, readFileSync } from 'node:fs'

const STATUS = '/proc/self/status'

/** The most resident memory that this process has held. On Linux, `maxRSS` would start at the parent's figure. */
export function peakBytes() {
  const own = existsSync(STATUS) ? /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined
  return 1024 * Number(own ?? process.resourceUsage().maxRSS)
}
