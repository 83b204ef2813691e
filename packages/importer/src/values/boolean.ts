import { Miscast } from './miscast'
import { bare, inAscii } from './typed-text'

export interface BooleanNotation {
  /** Alone, an x marks a yes. Beside ticks, it is a cross. */
  xIsNo?: boolean
}

const TICKS = '✓ ✔ ☑ ✅ √ ○'
const YES = `true yes 1 1.0 y t x on checked enabled active yep yeah [x] v ja j oui si s sim tak ano da kylla igen evet да はい 是 wahr vrai verdadero verdadeiro vero waar sant ${TICKS}`
const NO =
  'false no 0 0.0 n f off unchecked disabled inactive nope [] nein non nao nee nej nei nie ne nu ei nem hayır hayir нет いいえ 否 falsch faux falso onwaar falskt ✗ ✘ ✖ ☐ ❌'
const BOOLEANS = new Map([YES, NO].flatMap((words) => words.split(' ').map((word) => [word, words === YES] as const)))
const TICK = new RegExp(`^(?:${TICKS.replaceAll(' ', '|')})`)
const NOT_A_BOOLEAN = new Miscast('Not one of true, false, yes, no, 1 and 0.')

export function settleBooleans(texts: string[]): BooleanNotation {
  return texts.some((text) => TICK.test(text)) ? { xIsNo: true } : {}
}

export function parseBoolean(text: string, { xIsNo }: BooleanNotation): boolean | Miscast {
  const word = BOOLEANS.has(text) ? text : bare(inAscii(text)).replace(/\ufe0f|[.!]$|(?<=^\[) /, '')
  return word === 'x' ? !xIsNo : (BOOLEANS.get(word) ?? NOT_A_BOOLEAN)
}
