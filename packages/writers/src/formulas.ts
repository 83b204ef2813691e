const FORMULA_START = /^\s*[-+=@]/
const NUMBER = /^\s*[-+](?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i

/** Whether a spreadsheet would run the text. `-4.5`, `-` and `+1 555 0100` call nothing. */
export function looksLikeFormula(text: string): boolean {
  if (!FORMULA_START.test(text)) return false
  return /^\s*[=@]/.test(text) || (/\p{L}/u.test(text) && !NUMBER.test(text))
}
