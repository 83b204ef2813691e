/** A workbook's number as text: the 15 digits that spreadsheets keep, without an exponent. */
export function numberText(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return String(value)
  const text = String(Number(value.toPrecision(15)))
  const scientific = /^(-?)(\d)\.?(\d*)e([-+]\d+)$/.exec(text)
  if (!scientific) return text
  const [, sign, first, rest, exponent] = scientific
  const digits = first + rest
  const point = Number(exponent) + 1
  return sign + (point > 0 ? digits.padEnd(point, '0') : `0.${'0'.repeat(-point)}${digits}`)
}
