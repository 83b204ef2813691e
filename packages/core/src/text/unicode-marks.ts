const MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

export function encodingFromMark(head: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, index) => head[index] === byte))?.[0]
}

/** Markup, digits and line ends are ASCII in any script, and in UTF-16 each brings a zero byte to the same side. */
export function wideEncodingWithoutMark(head: Uint8Array): string | undefined {
  const zeros = [0, 0, 0, 0]
  let end = head.length
  // Padding at the end of a file says nothing about its text.
  while (end > 4 && head[end - 1] === 0 && head[end - 4] === 0) end--
  for (let index = 0; index < end; index++) if (head[index] === 0) zeros[index % 4]++
  const units = end >> 2
  if (units > 0 && zeros[3] >= units && zeros[2] > 0.8 * units && zeros[0] < 0.2 * units) return 'utf-32le'
  if (units > 0 && zeros[0] >= units && zeros[1] > 0.8 * units && zeros[3] < 0.2 * units) return 'utf-32be'
  const even = zeros[0] + zeros[2]
  const odd = zeros[1] + zeros[3]
  const enough = Math.max(2, end / 50)
  if (odd >= enough && odd > 4 * even) return 'utf-16le'
  if (even >= enough && even > 4 * odd) return 'utf-16be'
  return undefined
}
