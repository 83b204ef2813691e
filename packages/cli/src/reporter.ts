import { describeWarning, messageOf, SheetliftError, type Warning } from '@sheetlift/core'
import type { Flag } from './flags/flag'
import { inFlagWords } from './flags/wording'
import { labelOf } from './input'
import { printWarning } from './terminal/output'

/** Words the library's warnings and errors about one input for someone who uses flags. */
export class Reporter {
  readonly label: string

  constructor(
    input: string,
    private readonly flags: Flag[],
  ) {
    this.label = labelOf(input)
  }

  readonly onWarning = (warning: Warning): void => {
    const message = inFlagWords(warning.message, this.flags)
    printWarning(`${this.label}: ${describeWarning({ ...warning, message })}`)
  }

  readonly rethrow = (cause: unknown): never => {
    throw this.explain(cause)
  }

  /** The error to throw in place of `cause`. */
  explain(cause: unknown): Error {
    const message = inFlagWords(messageOf(cause), this.flags)
    const isUsage = cause instanceof SheetliftError && cause.code === 'invalid_option'
    const needsName = !message.startsWith('--') && !message.startsWith(`Cannot read ${this.label}:`)
    const full = needsName ? `${this.label}: ${message}` : message
    return new SheetliftError(isUsage ? 'invalid_option' : 'invalid_input', full, { cause })
  }
}
