import { escapeXml } from '../xml-text'
import type { Part } from './zip'

const SCHEMAS = 'http://schemas.openxmlformats.org'
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'

/** Positions in `cellXfs`. A `quoted` cell stays text when someone edits it. */
export const STYLE = { plain: 0, header: 1, quoted: 2, wrapped: 3, date: 4, dateTime: 5, firstNumber: 6 }
const FIRST_NUMBER_FORMAT = 166

const cellFormat = (format: number, font: number, rest: string): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0"${rest}`

const styles = (formats: string[]): string[] => [
  `<styleSheet xmlns="${MAIN}">`,
  `<numFmts count="${2 + formats.length}"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/>`,
  '<numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/>',
  ...formats.map((code, i) => `<numFmt numFmtId="${FIRST_NUMBER_FORMAT + i}" formatCode="${escapeXml(code)}"/>`),
  '</numFmts>',
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>',
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>',
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
  `<cellXfs count="${STYLE.firstNumber + formats.length}">`,
  cellFormat(0, 0, '/>'),
  cellFormat(49, 1, ' applyNumberFormat="1" applyFont="1"/>'),
  cellFormat(0, 0, ' quotePrefix="1"/>'),
  cellFormat(0, 0, ' applyAlignment="1"><alignment wrapText="1"/></xf>'),
  cellFormat(164, 0, ' applyNumberFormat="1"/>'),
  cellFormat(165, 0, ' applyNumberFormat="1"/>'),
  ...formats.map((_, i) => cellFormat(FIRST_NUMBER_FORMAT + i, 0, ' applyNumberFormat="1"/>')),
  '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
]

/** Excel reads `_x0041_` as `A`, so text that looks like that has its underscore spelled out. */
export const escapeOfficeText = (text: string): string =>
  // The lookahead also covers a character that `escapeXml` is about to spell with an underscore first.
  escapeXml(text.includes('_x') ? text.replace(/_(?=x[\dA-Fa-f]{4}(?:_|[^ -~]))/g, '_x005F_') : text)

export const worksheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`

const relationships = (targets: [type: string, path: string][]): string[] => [
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
  ...targets.map(([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`),
  '</Relationships>',
]

/** Every part of a workbook but its worksheets. */
export function frameParts(sheetNames: string[], numberFormats: string[]): Part[] {
  const paths = sheetNames.map((_, index) => worksheetPath(index))
  const parts = {
    '[Content_Types].xml': [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>`,
      `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>`,
      ...paths.map((path) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.worksheet+xml"/>`),
      '</Types>',
    ],
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': [
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
      ...sheetNames.map((name, i) => `<sheet name="${escapeOfficeText(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`),
      '</sheets></workbook>',
    ],
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path): [string, string] => ['worksheet', path]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': styles(numberFormats),
  }
  return Object.entries(parts).map(([path, pieces]) => [path, [DECLARATION, ...pieces]])
}
