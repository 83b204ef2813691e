import { format } from 'node:util'
import { messageOf, SheetliftError } from '@sheetlift/core'
import { type AnyFormatOptions, anyFormat } from '@sheetlift/formats'
import type { ListenerModule, Mountable } from '@sheetlift/host'
import { printLog } from '../terminal/output'
import { importUserModule } from '../user-module'

/** Reads whatever `extract()` reads, whatever the file is called. */
export async function builtInListener(
  options: AnyFormatOptions,
  onFailure: (error: unknown) => void,
): Promise<ListenerModule> {
  const { createExtractor } = await import('@sheetlift/extractor')
  return createExtractor({ type: 'sheetlift', match: /(?:)/, format: anyFormat, onFailure }, options)
}

/** Call this once the host is running: Flatfile's packages read its address when they are imported. */
export async function loadListener(path: string): Promise<Mountable> {
  const exported = await importUserModule('listener', path)
  // CommonJS that was compiled from a module has its default export one level further down.
  const listener = [defaultOf(exported), defaultOf(defaultOf(exported))].find(isMountable)
  if (listener) return listener
  throw new SheetliftError('invalid_option', `The listener ${path} must have a function as its default export.`)
}

const defaultOf = (value: unknown): unknown => (value as { default?: unknown } | undefined)?.default

const isMountable = (value: unknown): value is Mountable =>
  typeof value === 'function' || (typeof value === 'object' && value !== null && 'dispatchEvent' in value)

/** `@flatfile/listener` catches what a handler throws, and only logs it, after these words. */
const HANDLER_THREW = 'Error in event listener:'

/** What listeners and plugins log is not data, and may quote the file. */
export function sendConsoleToStderr(onHandlerError: (error: unknown) => void): void {
  const brief = (value: unknown) => (value instanceof Error && !process.env.SHEETLIFT_DEBUG ? value.message : value)
  for (const method of ['log', 'info', 'debug', 'warn', 'error', 'dir'] as const) {
    console[method] = (...values: unknown[]) => {
      if (method === 'error' && values[0] === HANDLER_THREW) onHandlerError(values[1])
      else printLog(format(...values.slice(0, method === 'dir' ? 1 : undefined).map(brief)))
    }
  }
}

/** With the error's cause, since "fetch failed" alone says nothing. */
export function describeThrown(error: unknown): string {
  const cause = error instanceof Error && error.cause instanceof Error ? ` (${error.cause.message})` : ''
  return `A handler of the listener threw: ${messageOf(error)}${cause}`
}
