import { excerpt, type Sheet, type WarningList } from '@sheetlift/core'
import { textOf } from '../values'
import { writtenNumber } from './written-number'

/** A column of neither type keeps the type of each value. */
export type ColumnType = 'number' | 'text' | undefined

/** Excel takes 200 to 250 number formats, by its language. */
const MOST_FORMATS = 190

/** Excel keeps 15 digits, so a longer id would change. */
export const fitsExcel = (value: unknown): value is number =>
  typeof value === 'number' &&
  Number.isFinite(value) &&
  (!Number.isInteger(value) || Number(value.toPrecision(15)) === value)

class Survey {
  readonly formats = new Set<string>()
  hasNumber = false
  /** The first value that is no number. */
  private other?: string
  private doubtful?: string
  private groupsByComma = false
  hasText = false

  add(value: unknown): void {
    const text = textOf(value).trim()
    if (text === '') return
    const number = writtenNumber(text)
    if (number || fitsExcel(value)) this.hasNumber = true
    else this.other ??= text
    if (typeof value !== 'boolean' && !(value instanceof Date)) this.hasText = true
    if (number && this.formats.size <= MOST_FORMATS) this.formats.add(number.format)
    if (number?.grouping === 'doubtful') this.doubtful ??= text
    else if (number?.grouping || (number && /\.(?!\d{3}\b)/.test(text))) this.groupsByComma = true
  }

  /** The value that keeps the column from being numbers. */
  get obstacle(): string | undefined {
    return this.other ?? (this.groupsByComma ? undefined : this.doubtful)
  }
}

/** Types each chosen column as a whole, and adds the number formats that it needs to `formats`. */
export function columnTypes(
  sheet: Sheet,
  chosen: boolean | readonly string[],
  formats: string[],
  warnings: WarningList,
): ColumnType[] {
  if (!chosen) return []
  const surveys = sheet.headers.map((header) => (chosen === true || chosen.includes(header) ? new Survey() : undefined))
  for (const row of sheet.rows())
    for (let column = 0; column < surveys.length; column++) surveys[column]?.add(row[column])
  return surveys.map((survey, column) => {
    if (!survey?.hasText) return undefined
    const { obstacle } = survey
    const added = [...survey.formats].filter((format) => !formats.includes(format))
    if (obstacle === undefined && formats.length + added.length <= MOST_FORMATS) {
      formats.push(...added)
      return 'number'
    }
    const holdsCodes = /^\d+$/.test(obstacle ?? '')
    if (survey.hasNumber && !holdsCodes) {
      const cause = obstacle ? `"${excerpt(obstacle)}" is not plainly a number` : 'Excel takes no more number formats'
      const message = `The column "${excerpt(sheet.headers[column])}" is text, since ${cause}.`
      warnings.add('column_kept_as_text', message, { sheet: sheet.name })
    }
    return 'text'
  })
}
