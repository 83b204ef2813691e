import { detach, type Value } from '@sheetlift/core'
import { linkText, localName, type XmlAttributes } from '@sheetlift/plugin-xml/syntax'
import type { CellValues } from '../cells/cell-values'
import { clockText, parseDuration } from '../cells/dates'
import { GENERAL, type NumberFormat } from '../cells/number-format'
import type { OdsStyles } from './styles'

/** What a cell's start tag says. */
export interface OdsCell {
  type: string
  /** The value attribute of any type. */
  stored?: string
  format: NumberFormat
  formula?: string
  times: number
  columns: number
  rows: number
}

export const countOf = (text: string | undefined): number => Math.max(1, Number.parseInt(text ?? '', 10) || 1)

/** `format` is that of a cell with no style of its own. */
export function readCell({ names, values, length }: XmlAttributes, styles: OdsStyles, format: NumberFormat): OdsCell {
  const cell: OdsCell = {
    type: '',
    stored: undefined,
    format,
    formula: undefined,
    times: 1,
    columns: 1,
    rows: 1,
  }
  for (let index = 0; index < length; index++) {
    const name = localName(names[index])
    const value = values[index]
    // LibreOffice marks an error in a second `value-type`, of its own namespace.
    if (name === 'value-type') cell.type = cell.type === '' || value === 'error' ? value : cell.type
    else if (name === 'value' || name.endsWith('-value')) cell.stored = value
    else if (name === 'style-name') cell.format = styles.formatOf(value)
    else if (name === 'formula') cell.formula = value
    else if (name === 'number-columns-repeated') cell.times = countOf(value)
    else if (name === 'number-columns-spanned') cell.columns = countOf(value)
    else if (name === 'number-rows-spanned') cell.rows = countOf(value)
  }
  return cell
}

/** `shown` is the text of the cell's paragraphs, which is what it displays. */
export function cellValue({ type, stored, format, formula }: OdsCell, shown: string, values: CellValues): Value {
  const link = linkText(formula, stored || shown)
  if (link !== undefined) return detach(link)
  if (formula !== undefined && stored === undefined && shown === '' && type !== 'string') values.warnOfFormula()
  if (!stored || type === 'error') return detach(shown)
  if (type === 'boolean') return values.boolean(!/^(?:false|0)$/i.test(stored))
  const display = values.formatted && shown !== ''
  if (type === 'date') return display && !values.setsDateFormat ? detach(shown) : values.isoDate(stored)
  if (type === 'time') {
    const duration = parseDuration(stored)
    return display || Number.isNaN(duration) ? detach(shown || stored) : clockText(duration)
  }
  if (type !== 'float' && type !== 'percentage' && type !== 'currency') return detach(type ? stored : shown || stored)
  if (format.kind !== 'number') return values.number(stored, format)
  if (!values.typedNumbers && (display || (type === 'float' && isCode(shown, stored, format)))) return detach(shown)
  return values.number(stored, values.formatted ? GENERAL : format)
}

/** The displayed text has a padding format's literals in place, and shows the zeros that are literals themselves. */
function isCode(shown: string, stored: string, { mask }: NumberFormat): boolean {
  if (shown === stored || !/^\d+$/.test(stored)) return false
  const digits = shown.replace(/\D/g, '')
  if (mask) return digits.includes(stored)
  const isDecimal = /^\D*0[.,]\d+\D*$/.test(shown)
  return (
    !isDecimal && digits !== stored && /^0/.test(digits) && Number(digits) === Number(stored) && !/E[-+]/.test(shown)
  )
}
