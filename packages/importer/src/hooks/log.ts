import { messageOf } from '@sheetlift/core'

export type Logger = Record<'debug' | 'info' | 'warn' | 'error', (...values: unknown[]) => void>

const MOST_LOGGED = 100

/** What one run tells the developer. A fault that hits every row is logged once. */
export class RunLog {
  readonly logger: Logger
  private readonly seen = new Set<string>()

  constructor(given: Partial<Logger> = console) {
    const method =
      (level: keyof Logger) =>
      (...values: unknown[]) =>
        given[level]?.(...values)
    this.logger = { debug: method('debug'), info: method('info'), warn: method('warn'), error: method('error') }
  }

  warn(message: string): void {
    if (this.isNew(message)) this.logger.warn(message)
  }

  failure(what: string, where: string, error: unknown): void {
    const message = messageOf(error)
    if (!this.isNew(`${what} ${message}`)) return
    const stack = error instanceof Error && error.stack ? `\n${error.stack}` : ''
    this.logger.error(`${what} failed on ${where}: ${message}${stack}`)
  }

  private isNew(message: string): boolean {
    if (this.seen.size > MOST_LOGGED || this.seen.has(message)) return false
    if (this.seen.add(message).size <= MOST_LOGGED) return true
    this.logger.warn(`More than ${MOST_LOGGED} different problems arose in hooks. The rest are not logged.`)
    return false
  }
}
