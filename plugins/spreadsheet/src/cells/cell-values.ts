import {
  detach,
  excerpt,
  numberText,
  optionAsSubject,
  type ReadContext,
  SheetliftError,
  say,
  type Value,
} from '@sheetlift/core'
import { padToMask } from '@sheetlift/plugin-xml/syntax'
import { loadSheetJS } from '../libraries.cjs'
import type { ExcelParserOptions } from '../options'
import { clockText, DAY, momentText, parseMoment, serialOf, serialText } from './dates'
import { type NumberFormat, withLiteralDots } from './number-format'

/** A number as it would print: a whole one of any length, as exporters write ids, or a short fraction. */
const PRINTED = /^(?:-?[1-9]\d*|0|(?=.{3,16}$)-?(?:[1-9]\d*|0)\.\d*[1-9])$/
const NUMBER = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i
/** The serial number of the year 10000. */
const END_OF_TIME = 2_958_466

/** Turns what one sheet's cells store into the values that the options ask for. */
export class CellValues {
  readonly formatted: boolean
  readonly typedNumbers: boolean
  readonly setsDateFormat: boolean

  constructor(
    private readonly sheet: string,
    private readonly options: ExcelParserOptions,
    private readonly context: ReadContext,
    private readonly date1904 = false,
  ) {
    this.formatted = options.formatted ?? options.raw === false
    this.typedNumbers = Boolean(options.rawNumbers || options.raw)
    this.setsDateFormat = Boolean(options.dateNF)
  }

  boolean(value: boolean): Value {
    if (this.options.raw) return value
    return value ? 'TRUE' : 'FALSE'
  }

  /** Text that is no number stays as it is. */
  number(written: string, format: NumberFormat): Value {
    const printed = PRINTED.test(written)
    if (!printed && !(NUMBER.test(written) && Number.isFinite(Number(written)))) return detach(written)
    const date = format.kind === 'number' ? undefined : this.serial(Number(written), format)
    if (date !== undefined) return date
    if (this.typedNumbers) {
      const losesDigits = printed && written.length > 15 && numberText(Number(written)) !== written
      return losesDigits && !Number.isSafeInteger(Number(written)) ? detach(written) : Number(written)
    }
    const shown = this.formatted && format.kind === 'number' ? this.display(Number(written), format) : undefined
    if (shown !== undefined) return shown
    const text = printed ? detach(written) : numberText(Number(written))
    return format.mask ? padToMask(text, format.mask) : text
  }

  /** A date that is stored as ISO text. Without a `format`, it counts as a date when it has no time. */
  isoDate(written: string, format?: NumberFormat): string {
    const moment = parseMoment(written)
    const text = momentText(moment)
    if (text === undefined) return detach(written)
    const serial = serialOf(moment)
    const kind = format && format.kind !== 'number' ? format.kind : moment % DAY === 0 ? 'date' : 'dateTime'
    if (kind === 'date' && this.options.dateNF) return this.withDateNF(serial, false) ?? text
    const shown = this.formatted && format?.kind === kind ? this.display(serial, format, false) : undefined
    if (shown !== undefined) return shown
    return kind === 'time' && serial >= 0 && serial < 1 ? clockText(Math.round(serial * DAY)) : text
  }

  warnOfFormula(): void {
    const message = 'A formula has no stored result and reads as empty.'
    this.context.warn('formula_without_result', message, { sheet: this.sheet })
  }

  warnOfComment(): void {
    this.context.warn('comment_left_out', "A cell's comment was left out.", { sheet: this.sheet })
  }

  private serial(serial: number, format: NumberFormat): string | undefined {
    const { kind } = format
    if (Math.abs(serial) >= END_OF_TIME) return undefined
    let shown: string | undefined
    if (kind === 'date' && this.options.dateNF) shown = this.withDateNF(serial, this.date1904)
    else if (this.formatted) shown = this.display(serial, format)
    if (shown) return shown
    if (kind === 'duration' || (kind === 'time' && serial < 1)) return clockText(Math.round(serial * DAY))
    return serialText(serial, this.date1904)
  }

  private withDateNF(serial: number, date1904: boolean): string | undefined {
    try {
      return loadSheetJS().SSF.format(withLiteralDots(this.options.dateNF ?? ''), serial, { date1904 }) || undefined
    } catch (cause) {
      const message = say`${optionAsSubject('dateNF')} must be an Excel date format such as "dd/mm/yyyy", not "${String(this.options.dateNF)}".`
      throw new SheetliftError('invalid_option', message, { cause })
    }
  }

  private display(value: number, { code }: NumberFormat, date1904 = this.date1904): string | undefined {
    try {
      // A format such as `;;;` displays nothing, which would lose the value.
      return loadSheetJS().SSF.format(code, value, { date1904 }) || undefined
    } catch {
      const message = `The number format "${excerpt(String(code))}" is not understood, so its cells give their stored values.`
      this.context.warn('unknown_number_format', message, { sheet: this.sheet })
      return undefined
    }
  }
}
