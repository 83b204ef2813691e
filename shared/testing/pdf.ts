import { createHash } from 'node:crypto'

/** Positions are in points from the top left corner of the page, before it is rotated. `y` is a text's baseline. */
export interface TestPage {
  texts?: [text: string, x: number, y: number, size?: number][]
  lines?: [x1: number, y1: number, x2: number, y2: number][]
  images?: [x: number, y: number, width: number, height: number][]
  rotate?: 0 | 90 | 180 | 270
  /** Operators to add as they are. */
  content?: string
  /** A font's dictionary, in place of Helvetica. */
  font?: string
}

const [WIDTH, HEIGHT] = [612, 792]
const HELVETICA = '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>'
const PICTURE = 'BI /W 2 /H 2 /BPC 8 /CS /G ID abcd EI'

const bytesOf = (text: string) => Buffer.from(text, 'latin1')

function contentOf({ texts = [], lines = [], images = [], content = '' }: TestPage): string {
  return [
    ...images.map(([x, y, width, height]) => `q ${width} 0 0 ${height} ${x} ${HEIGHT - y - height} cm ${PICTURE} Q`),
    ...texts.map(
      ([text, x, y, size = 10]) => `BT /F1 ${size} Tf ${x} ${HEIGHT - y} Td <${bytesOf(text).toString('hex')}> Tj ET`,
    ),
    ...lines.map(([x1, y1, x2, y2]) => `${x1} ${HEIGHT - y1} m ${x2} ${HEIGHT - y2} l S`),
    content,
  ].join('\n')
}

/** A page with one table, whose cells are 100 by 16 points. */
export function tablePage(rows: string[][], { isRuled = true, left = 50, top = 60 } = {}): TestPage {
  const [x, y] = [(column: number) => left + 100 * column, (row: number) => top + 16 * row]
  const [right, bottom] = [x(rows[0].length), y(rows.length)]
  const upTo = (last: number) => Array.from({ length: isRuled ? last + 1 : 0 }, (_, index) => index)
  return {
    texts: rows.flatMap((cells, row) => cells.map((text, column) => [text, x(column) + 4, y(row) + 12])),
    lines: [
      ...upTo(rows.length).map((row) => [left, y(row), right, y(row)]),
      ...upTo(rows[0].length).map((column) => [x(column), top, x(column), bottom]),
    ],
  } as TestPage
}

export function pdfOf(pages: TestPage[], { password }: { password?: string } = {}): Buffer {
  const lock = password === undefined ? undefined : lockWith(password)
  const kids = pages.map((_, index) => `${3 + 2 * index} 0 R`).join(' ')
  const objects = ['<< /Type /Catalog /Pages 2 0 R >>', `<< /Type /Pages /Count ${pages.length} /Kids [${kids}] >>`]
  const fonts = [...new Set(pages.map(({ font = HELVETICA }) => font))]
  for (const page of pages) {
    const [number, font] = [objects.length + 2, 3 + 2 * pages.length + fonts.indexOf(page.font ?? HELVETICA)]
    const content = lock?.encrypt(contentOf(page), number) ?? contentOf(page)
    objects.push(
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${WIDTH} ${HEIGHT}] /Rotate ${page.rotate ?? 0} ` +
        `/Resources << /Font << /F1 ${font} 0 R >> >> /Contents ${number} 0 R >>`,
      `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    )
  }
  let file = '%PDF-1.4\n'
  let places = '0000000000 65535 f \n'
  for (const [index, object] of [...objects, ...fonts].entries()) {
    places += `${String(file.length).padStart(10, '0')} 00000 n \n`
    file += `${index + 1} 0 obj\n${object}\nendobj\n`
  }
  const size = objects.length + fonts.length + 1
  const trailer = `<< /Size ${size} /Root 1 0 R ${lock?.trailer ?? ''}>>`
  return bytesOf(`${file}xref\n0 ${size}\n${places}trailer\n${trailer}\nstartxref\n${file.length}\n%%EOF\n`)
}

const PADDING = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex')
const md5 = (...parts: Buffer[]) => createHash('md5').update(Buffer.concat(parts)).digest()

/** The standard security handler, revision 2. */
function lockWith(password: string) {
  const [owner, id, permissions] = [Buffer.alloc(32, 1), Buffer.alloc(16, 2), Buffer.from([0xfc, 0xff, 0xff, 0xff])]
  const key = md5(Buffer.concat([bytesOf(password), PADDING], 32), owner, permissions, id).subarray(0, 5)
  const [o, u, i] = [owner, rc4(key, PADDING), id].map((bytes) => `<${bytes.toString('hex')}>`)
  return {
    trailer: `/ID [${i} ${i}] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${o} /U ${u} >> `,
    encrypt: (text: string, number: number) =>
      rc4(md5(key, Buffer.from([number, number >> 8, 0, 0, 0])).subarray(0, 10), bytesOf(text)).toString('latin1'),
  }
}

function rc4(key: Buffer, data: Buffer): Buffer {
  const state = Array.from({ length: 256 }, (_, index) => index)
  let j = 0
  function swap(i: number, extra = 0): number {
    j = (j + state[i] + extra) & 255
    ;[state[i], state[j]] = [state[j], state[i]]
    return state[(state[i] + state[j]) & 255]
  }
  for (let i = 0; i < 256; i++) swap(i, key[i % key.length])
  j = 0
  return Buffer.from(data.map((byte, index) => byte ^ swap((index + 1) & 255)))
}
