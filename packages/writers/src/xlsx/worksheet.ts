import { columnLetters, excerpt, type Sheet, SheetliftError } from '@sheetlift/core'
import { looksLikeFormula } from '../formulas'
import { textOf } from '../values'
import { type ColumnType, fitsExcel } from './column-types'
import { DECLARATION, escapeOfficeText, MAIN, STYLE } from './parts'
import { writtenNumber } from './written-number'

const MAX_CELL_LENGTH = 32_767
const ROWS_MEASURED = 100
const DAY = 86_400_000
/** Excel's days count from 1900, and are wrong before March of that year. */
const SERIAL = { unixEpoch: 25_569, first: 61, pastLast: 2_958_466 }

export function* worksheetPieces(sheet: Sheet, types: ColumnType[], formats: string[]): Generator<string> {
  const letters = sheet.headers.map((_, column) => columnLetters(column))
  let number = 0

  const cell = (value: unknown, place: string): string => {
    if (value === undefined || value === null || value === '') return ''
    if (typeof value === 'boolean') return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`
    if (fitsExcel(value)) return `<c r="${place}"><v>${value}</v></c>`
    if (value instanceof Date) {
      const serial = value.getTime() / DAY + SERIAL.unixEpoch
      const style = Number.isInteger(serial) ? STYLE.date : STYLE.dateTime
      if (serial >= SERIAL.first && serial < SERIAL.pastLast) return `<c r="${place}" s="${style}"><v>${serial}</v></c>`
    }
    const text = textOf(value)
    if (text.length > MAX_CELL_LENGTH) {
      const problem = `Cell ${place} of "${excerpt(sheet.name)}" has ${text.length} characters`
      throw new SheetliftError('limit_exceeded', `${problem}, and Excel holds ${MAX_CELL_LENGTH}. Write CSV instead.`)
    }
    const style = number === 1 ? STYLE.header : textStyle(text)
    const start = text.trim() === text && style !== STYLE.wrapped ? '<t>' : '<t xml:space="preserve">'
    return `<c r="${place}"${style ? ` s="${style}"` : ''} t="inlineStr"><is>${start}${escapeOfficeText(text)}</t></is></c>`
  }
  const typedCell = (value: unknown, place: string, type: ColumnType): string => {
    if (type === undefined || number === 1) return cell(value, place)
    if (type === 'text') return cell(textOf(value), place)
    const written = writtenNumber(textOf(value).trim())
    if (!written) return cell(value, place)
    return `<c r="${place}" s="${STYLE.firstNumber + formats.indexOf(written.format)}"><v>${written.value}</v></c>`
  }
  const line = (row: unknown[]): string => {
    const digits = String(++number)
    let cells = ''
    for (let column = 0; column < letters.length; column++)
      cells += typedCell(row[column], letters[column] + digits, types[column])
    return `<row r="${digits}">${cells}</row>`
  }

  yield `${DECLARATION}<worksheet xmlns="${MAIN}"><dimension ref="A1:${letters.at(-1) ?? 'A'}${sheet.rowCount + 1}"/>`
  yield '<sheetViews><sheetView workbookViewId="0">'
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
  if (letters.length > 0) yield `<cols>${columnWidths(sheet).join('')}</cols>`
  yield `<sheetData>${line(sheet.headers)}`
  for (const row of sheet.rows()) yield line(row)
  yield '</sheetData></worksheet>'
}

const textStyle = (text: string): number =>
  looksLikeFormula(text) ? STYLE.quoted : text.includes('\n') ? STYLE.wrapped : STYLE.plain

function columnWidths(sheet: Sheet): string[] {
  const widths = sheet.headers.map((header) => Math.max(8, header.length))
  let measured = 0
  for (const row of sheet.rows()) {
    for (const [column, width] of widths.entries()) widths[column] = Math.max(width, textOf(row[column]).length)
    if (++measured === ROWS_MEASURED) break
  }
  return widths.map(
    (width, i) => `<col min="${i + 1}" max="${i + 1}" width="${Math.min(width, 60) + 2}" customWidth="1"/>`,
  )
}
