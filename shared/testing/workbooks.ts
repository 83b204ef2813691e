import { strToU8, zipSync } from 'fflate'

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'

export function zip(parts, level = 6) {
  const given = Object.entries(parts).filter(([, content]) => content !== undefined)
  const files = given.map(([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content])
  return zipSync(Object.fromEntries(files), { level, mtime: '2024-01-01T12:00' })
}

export const relationships = (...targets) =>
  `<Relationships>${targets
    .map(([type, target], index) => `<Relationship Id="r${index}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`

/** A cell is text, a number, or markup that starts with `<c`. */
function xlsxCell(cell) {
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`
  return cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`
}

/** The parts of a workbook with one sheet, `Data`. A row is cells or markup. `formats[0]` is the style `s="1"`. */
export function xlsxParts(rows, { merges = [], formats = [], strings = '', date1904 = false } = {}) {
  const data = rows.map((row) => (typeof row === 'string' ? row : `<row>${row.map(xlsxCell).join('')}</row>`))
  const ranges = merges.map((range) => `<mergeCell ref="${range}"/>`)
  const ids = formats.map((code, index) => (typeof code === 'number' ? code : 164 + index))
  const codes = formats.map((code, index) =>
    typeof code === 'number' ? '' : `<numFmt numFmtId="${ids[index]}" formatCode='${code}'/>`,
  )
  const styles = [0, ...ids].map((id) => `<xf numFmtId="${id}"/>`)
  return {
    '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><workbookPr date1904="${date1904}"/><sheets><sheet name="Data" r:id="r0"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(['worksheet', 'worksheets/sheet1.xml']),
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/worksheets/sheet1.xml': `<worksheet ${MAIN}><sheetData>${data.join('')}</sheetData><mergeCells>${ranges.join('')}</mergeCells></worksheet>`,
  }
}

export const xlsx = (rows, settings) => zip(xlsxParts(rows, settings))

/** An OpenDocument workbook with one sheet, `Data`, from the markup of its rows. */
export const ods = (rows) =>
  zip({
    'content.xml': `<office:document-content><office:body><office:spreadsheet><table:table table:name="Data">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`,
  })
