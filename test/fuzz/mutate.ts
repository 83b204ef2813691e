const SYNTAX = [
  ...'<>/&;"\'=\r\n\t,|[]{}:#*-\\\0',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '<?',
  '</',
  '<table>',
  '</table>',
  '<tr>',
  '<td colspan=999999999>',
  '<td rowspan=0>',
  '<thead>',
  '<template>',
  '<select>',
  '<pre>',
  '&#x110000;',
  '&#0;',
  '<!DOCTYPE a [<!ENTITY e "&e;">]>',
  ' xmlns:a="a"',
  ' ss:Index="999999999"',
  '__proto__',
  'constructor',
  '999999999',
  '-1',
  '1e999',
  '\ufeff',
  '\u{1f600}',
].map((text) => Buffer.from(text))

/** A seeded source of whole numbers below a bound. */
export function randomNumbers(seed) {
  let state = seed
  return (bound) => {
    state = (state + 0x9e3779b9) | 0
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % Math.max(1, bound)
  }
}

/** One to four random edits: cuts, copies, stray bytes, bits of syntax and of another file. */
export function mutate(original, other, below) {
  let bytes = original
  for (let edits = 1 + below(4); edits > 0; edits--) {
    const start = below(bytes.length + 1)
    const end = Math.min(bytes.length, start + below(60))
    const from = below(other.length)
    const [inserted, resumeAt] = [
      [Buffer.alloc(0), end],
      [Buffer.alloc(0), below(4) ? start + 1 : bytes.length],
      [Buffer.from([below(256)]), start + 1],
      [SYNTAX[below(SYNTAX.length)], start],
      [SYNTAX[below(SYNTAX.length)], end],
      [Buffer.concat(Array(1 + below(30)).fill(bytes.subarray(start, end))), start],
      [other.subarray(from, from + below(200)), start],
    ][below(7)]
    bytes = Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(resumeAt)])
  }
  return bytes
}
