import { cutShort, encrypted } from '../errors'

// Excel 2, 3, 4 and 5 each gave some records a new id.
const BEGIN = [0x0009, 0x0209, 0x0409, 0x0809]
const FORMULA = [0x0006, 0x0206, 0x0406]
const CELLS = [0x0002, 0x0003, 0x0004, 0x0005, 0x0007, 0x00bd, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x0207, 0x027e]
const NUMBER_FORMATS = [0x001e, 0x0043, 0x0044, 0x00e0, 0x0243, 0x041e, 0x0443]
/** Dimensions, date system, code page, sheet lists, merged ranges and shared strings. */
const STRUCTURE = [0x0000, 0x0200, 0x0022, 0x0042, 0x0085, 0x008f, 0x00e5, 0x00fc]
const END = 0x000a
const NOTE = 0x001c
const PASSWORD = 0x002f
const CONTINUE = 0x003c
/** An index record, which SheetJS passes over. */
const IGNORED = 0x00d7
const NO_TOKENS = 0xffff

/**
 * Hides from SheetJS, in place, every record of a workbook stream that values do not depend on, and each formula's
 * tokens. It trusts the counts in them, so one damaged byte there can make it fill the memory.
 */
export function keepValueRecords(stream: Uint8Array): { comments: number } {
  const kept = new Set([...BEGIN, ...FORMULA, ...CELLS, ...NUMBER_FORMATS, ...STRUCTURE, END])
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length)
  const version = stream[1]
  const tokenCountAt = version >= 8 ? 20 : 16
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
    if (!keeping) view.setUint16(at, IGNORED, true)
    else if (version > 0 && FORMULA.includes(id) && length >= tokenCountAt + 2) {
      view.setUint16(at + 4 + tokenCountAt, NO_TOKENS, true)
    }
    at += 4 + length
  }
  if (depth > 0) throw cutShort()
  return { comments }
}
