const FORMULA_START = /^\s*[-+=@]/
const NUMBER = /^\s*[-+](?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i

/** Whether a spreadsheet would run the text. `-4.5`, `-` and `+1 555 0100` call nothing. */
export function looksLikeFormula(text: string): boolean {
  if (!FORMULA_START.test(text)) return false
  return /^\s*[=@]/.test(text) || (/\p{L}/u.test(text) && !NUMBER.test(text))
}

/** A separator that a spreadsheet may be set to, and then a formula's first character. */
export const SEPARATOR_AND_SIGN = /[;,\t|][^\S\t]*[-+=@]/

/** Whether a spreadsheet set to another separator would cut a formula out of the text, as from `ok;=1+1`. */
export function hidesFormula(text: string): boolean {
  const [, ...later] = text.split(/[;,\t|]/)
  return later.some((part) => FORMULA_START.test(part) && !NUMBER.test(part))
}
