const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
})
const ALPHABETS = new Map([
  ['letter', 'abcdefghijklmnopqrstuvwxyz'],
  ['russian', 'абвгдежзиклмнопрстуфхцчшщыэюя'],
])
/** Numerals in letters grow with the number, so larger ones are digits. */
const LARGEST_IN_LETTERS = 3999

/** A list's number in one of Word's formats. A format that is not known gives digits. */
export function numeral(number: number, format = 'decimal'): string {
  if (format === 'none') return ''
  // A custom format is an example: `001, 002, 003, ...`.
  const digits = format === 'decimalZero' ? 2 : (/^0{1,9}1/.exec(format)?.[0].length ?? 1)
  const kind = format.replace(/upper|lower/i, '').toLowerCase()
  const alphabet = ALPHABETS.get(kind)
  if (number < 1 || number > LARGEST_IN_LETTERS || !(alphabet || kind === 'roman')) {
    return String(number).padStart(digits, '0')
  }
  const letters =
    alphabet?.[(number - 1) % alphabet.length].repeat(Math.ceil(number / alphabet.length)) ?? roman(number)
  return /upper/i.test(format) ? letters.toUpperCase() : letters
}

function roman(number: number): string {
  let text = ''
  let rest = number
  for (const [letters, worth] of ROMAN) {
    text += letters.repeat(Math.floor(rest / worth))
    rest %= worth
  }
  return text
}
