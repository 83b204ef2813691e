/** A number, and the Excel format that shows it as it was written. */
export interface WrittenNumber {
  value: number
  format: string
  /** What its comma must be. In `1,234` alone it could as well be a decimal mark. */
  grouping?: 'certain' | 'doubtful'
}

const EXCEL_DIGITS = 15
const LONGEST = 30
const PARTS = /^(\(?[-+−]?(?:\p{Sc}\s?-?)?)(0|[1-9]\d*|[1-9]\d{0,2}(?:,\d{3})+)?(?:\.(\d+))?((?:\s?[%\p{Sc}])?\)?)$/u
const NEGATIVE_MARKS = /[-−()]/g

/** Reads `4.50`, `-$1,200.00`, `(7)` or `12.5%`. A code such as `007`, a phone number and a long id give nothing. */
export function writtenNumber(text: string): WrittenNumber | undefined {
  const [, before, whole = '', fraction = '', after] = (text.length <= LONGEST && PARTS.exec(text)) || []
  const digits = whole.replaceAll(',', '')
  if (digits + fraction === '' || (digits + fraction).replace(/^0+/, '').length > EXCEL_DIGITS) return undefined
  const mayBePhone = before === '+' && !fraction && !after
  if (mayBePhone || before.startsWith('(') !== after.endsWith(')')) return undefined

  const isGrouped = digits !== whole
  const size = Number(`${digits}.${fraction}e${after.includes('%') ? -2 : 0}`)
  const places = (isGrouped ? '#,##0' : whole ? '0' : '#') + (fraction && `.${'0'.repeat(fraction.length)}`)
  const asWritten = literal(before) + places + literal(after)
  const unsigned = literal(before.replace(NEGATIVE_MARKS, '')) + places + literal(after.replace(NEGATIVE_MARKS, ''))
  const grouping = isGrouped ? (fraction || whole.length - digits.length > 1 ? 'certain' : 'doubtful') : undefined
  if (asWritten === unsigned || size === 0) return { value: size, format: asWritten, grouping }
  // Excel puts a minus before a format of one part; a second part is for negative numbers.
  return { value: -size, format: before.startsWith('-') ? unsigned : `${unsigned};${asWritten}`, grouping }
}

const literal = (text: string): string => text.replace(/[^%]+/g, '"$&"')
