let tables: Int32Array | undefined

/** Four tables end to end, so that the loop takes four bytes at a time. */
function makeTables(): Int32Array {
  const made = new Int32Array(1024)
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1
    made[byte] = crc
  }
  for (let index = 256; index < 1024; index++) made[index] = (made[index - 256] >>> 8) ^ made[made[index - 256] & 255]
  return made
}

/** The checksum of `bytes`, going on from that of the bytes before them. fflate keeps its own private. */
export function crc32(bytes: Uint8Array, before: number): number {
  tables ??= makeTables()
  const table = tables
  let crc = ~before
  let at = 0
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)
    crc =
      table[768 + (crc & 255)] ^
      table[512 + ((crc >>> 8) & 255)] ^
      table[256 + ((crc >>> 16) & 255)] ^
      table[crc >>> 24]
  }
  for (; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8)
  return ~crc >>> 0
}
