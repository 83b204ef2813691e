import { cutShort, damaged, encrypted, notWorkbook } from '../errors'
import { loadSheetJS } from '../libraries.cjs'

const HEADER_SIZE = 512
const TABLE_SECTORS_IN_HEADER = 109
const FREE = -1

/** A copy of the workbook's records from a compound file, the container of .xls and of an encrypted .xlsx. */
export function workbookStream(bytes: Uint8Array): Uint8Array {
  checkSectors(bytes)
  const { CFB } = loadSheetJS()
  let streams: (ArrayLike<number> | undefined)[]
  try {
    // A view of its own, because SheetJS hangs its read position on the array.
    const file = CFB.read(bytes.subarray(), { type: 'array' })
    streams = ['/EncryptedPackage', '/EncryptionInfo', '/Workbook', '/Book'].map(
      (name) => CFB.find(file, name)?.content,
    )
  } catch (error) {
    throw damaged('its list of streams cannot be read', error)
  }
  const [locked, lock, workbook, excel5] = streams
  const stream = workbook ?? excel5
  if (locked || lock) throw encrypted()
  if (!stream) throw notWorkbook('another kind of Office file, such as .doc')
  const records = new Uint8Array(stream)
  if (records[0] !== 0x09 || records[1] > 0x08) throw damaged('its first record is missing')
  return records
}

/** SheetJS would take a file that is cut short for a shorter one, and would follow a looping chain for ever. */
function checkSectors(bytes: Uint8Array): void {
  if (bytes.length < HEADER_SIZE) throw cutShort()
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const size = 2 ** view.getUint16(30, true)
  if (size !== 512 && size !== 4096) throw damaged('its header is not valid')
  const sectors = Math.ceil(bytes.length / size) - 1
  const numbersAt = (offset: number, count: number): number[] => {
    if (offset + 4 * count > bytes.length) throw cutShort()
    return Array.from({ length: count }, (_, index) => view.getInt32(offset + 4 * index, true))
  }
  const numbersIn = (sector: number): number[] => numbersAt((sector + 1) * size, size / 4)

  const tableSectors = numbersAt(76, TABLE_SECTORS_IN_HEADER)
  for (let more = view.getInt32(68, true), left = view.getUint32(72, true); more >= 0 && left > 0; left--) {
    if (tableSectors.length > sectors + TABLE_SECTORS_IN_HEADER) throw damaged('its sector table loops')
    tableSectors.push(...numbersIn(more))
    more = tableSectors.pop() as number
  }
  const used = tableSectors.slice(0, view.getUint32(44, true)).filter((sector) => sector >= 0)
  if (new Set(used).size < used.length) throw damaged('its sector table loops')
  const next = used.flatMap(numbersIn)
  if (next.some((target, sector) => sector < sectors && target >= sectors)) throw cutShort()

  const walkedFrom = new Int32Array(next.length).fill(FREE)
  for (let start = 0; start < Math.min(sectors, next.length); start++) {
    let sector = start
    for (; walkedFrom[sector] === FREE; sector = next[sector]) walkedFrom[sector] = start
    if (walkedFrom[sector] === start) throw damaged('its sector table loops')
  }
}
