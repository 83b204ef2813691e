import { cutShort, encrypted } from '../errors'
import { type CodePageHints, statesCodePage } from './code-page'
import { isLinkOfLiterals } from './link-tokens'

// Excel 2, 3, 4 and 5 each gave some records a new id.
const BEGIN = [0x0009, 0x0209, 0x0409, 0x0809]
const FORMULA = [0x0006, 0x0206, 0x0406]
const CELLS = [0x0002, 0x0003, 0x0004, 0x0005, 0x0007, 0x00bd, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x0207, 0x027e]
const NUMBER_FORMATS = [0x001e, 0x0043, 0x0044, 0x00e0, 0x0243, 0x041e, 0x0443]
/** Dimensions, date system, code page, sheet lists, merged ranges and shared strings. */
const STRUCTURE = [0x0000, 0x0200, 0x0022, 0x0042, 0x0085, 0x008f, 0x00e5, 0x00fc]
const END = 0x000a
const FONT = 0x0031
const CHARACTER_SET_AT = 12
const CODE_PAGE = 0x0042
const EXCEL_95 = 0x0500
const NOTE = 0x001c
const PASSWORD = 0x002f
const CONTINUE = 0x003c
/** An index record, which SheetJS passes over. */
const IGNORED = 0x00d7
const NO_TOKENS = 0xffff

/** What has to be known before SheetJS loads a workbook. */
export interface Findings {
  comments?: number
  hasLinks: boolean
  /** Only where the text is not Unicode, and decoding it is left to us. */
  hints?: CodePageHints
}

/**
 * Hides from SheetJS, in place, every record of a workbook stream that values do not depend on, and each formula's
 * tokens, plain links aside. It trusts the counts in them, so one damaged byte there can make it fill the memory.
 */
export function keepValueRecords(stream: Uint8Array, encoding?: string): Findings {
  const kept = new Set([...BEGIN, ...FORMULA, ...CELLS, ...NUMBER_FORMATS, ...STRUCTURE, END])
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length)
  const version = stream[1]
  const tokenCountAt = version >= 8 ? 20 : 16
  const isUnicode = version >= 8 && (stream.length < 6 || view.getUint16(4, true) !== EXCEL_95)
  const hints: CodePageHints = { characterSets: [] }
  let hasLinks = false
  let depth = 0
  let comments = 0
  let keeping = true
  for (let at = 0; at + 4 <= stream.length; ) {
    const id = view.getUint16(at, true)
    const length = view.getUint16(at + 2, true)
    if (depth > 0 && at + 4 + length > stream.length) throw cutShort()
    if (id === PASSWORD && depth > 0) throw encrypted()
    if (id === NOTE && depth > 0) comments++
    if (BEGIN.includes(id)) depth++
    // What follows the last sheet is padding.
    if (id !== CONTINUE) keeping = depth > 0 && kept.has(id)
    if (id === END && depth > 0) depth--
    if (!isUnicode && depth > 0) {
      if (id === FONT && version >= 8 && length > CHARACTER_SET_AT)
        hints.characterSets.push(stream[at + 4 + CHARACTER_SET_AT])
      else if (id === CODE_PAGE && length >= 2) {
        hints.codePage = view.getUint16(at + 4, true)
        keeping = !encoding && statesCodePage(hints)
      }
    }
    if (!keeping) view.setUint16(at, IGNORED, true)
    else if (version > 0 && FORMULA.includes(id) && length >= tokenCountAt + 2) {
      const countAt = at + 4 + tokenCountAt
      const tokens = stream.subarray(countAt + 2, at + 4 + length)
      if (isUnicode && view.getUint16(countAt, true) === tokens.length && isLinkOfLiterals(tokens)) hasLinks = true
      else view.setUint16(countAt, NO_TOKENS, true)
    }
    at += 4 + length
  }
  if (depth > 0) throw cutShort()
  return { comments, hasLinks, hints: isUnicode || (!encoding && statesCodePage(hints)) ? undefined : hints }
}
