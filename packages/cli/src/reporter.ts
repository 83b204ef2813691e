import { describeWarning, partsOf, SheetliftError, type Warning } from '@sheetlift/core'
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
    const message = inFlagWords(partsOf(warning), this.flags)
    printWarning(`${this.label}: ${describeWarning({ ...warning, message })}`)
  }

  readonly rethrow = (cause: unknown): never => {
    throw this.explain(cause)
  }

  /** The error to throw in place of `cause`. */
  explain(cause: unknown): Error {
    const message = inFlagWords(partsOf(cause), this.flags)
    const code = cause instanceof SheetliftError ? cause.code : undefined
    const isAboutFlag = message.startsWith('--')
    const namesInput = code === 'io_error' && message.includes(` ${this.label}:`)
    const full = isAboutFlag || namesInput ? message : `${this.label}: ${message}`
    return new SheetliftError(code === 'invalid_option' ? code : 'invalid_input', full, { cause })
  }
}
