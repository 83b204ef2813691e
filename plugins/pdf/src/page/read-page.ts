import type { PDFPageProxy } from 'unpdf/pdfjs'
import { boxAt, compose } from './matrix'
import { type Box, heightOf, holdsCentreOf, type Page, type Word, widthOf } from './model'
import { Painter } from './painter'
import { withLinesJoined } from './shapes'
import { UPRIGHT } from './words'

export type { Page } from './model'

/** Reads a page's words and shapes, turned so that most of its text is upright. */
export async function readPage(page: PDFPageProxy, OPS: Readonly<Record<string, number>>): Promise<Page> {
  const { fnArray, argsArray } = await page.getOperatorList()
  const { transform, width, height } = page.getViewport({ scale: 1 })
  const sheet = { left: 0, top: 0, right: width, bottom: height }
  const names = new Map(Object.entries(OPS).map(([name, code]) => [code, name]))
  const { commonObjs } = page
  const painter = new Painter(transform, sheet, names, (name) => (commonObjs.has(name) && commonObjs.get(name)) || {})
  for (const [index, operator] of fnArray.entries()) painter.run(operator, argsArray[index])

  const words = painter.words.finish().filter((word) => holdsCentreOf(sheet, word))
  const turn = commonestTurn(words)
  const turned = boxAt(UPRIGHT[turn], sheet)
  const matrix = compose([1, 0, 0, 1, -turned.left, -turned.top], UPRIGHT[turn])
  const upright = <Shape extends Box>(shape: Shape): Shape => Object.assign(shape, boxAt(matrix, shape))
  for (const word of words) word.turn = (word.turn + 4 - turn) % 4
  const { rules, fills, drawings } = painter.shapes
  return {
    number: page.pageNumber,
    width: widthOf(turned),
    height: heightOf(turned),
    words: words.map(upright),
    rules: rules.map(upright),
    fills: withLinesJoined(fills.map(upright)),
    drawings: drawings.map(upright),
    hasImage: painter.hasImage,
  }
}

function commonestTurn(words: Word[]): number {
  const characters = [0, 0, 0, 0]
  for (const { turn, text } of words) characters[turn] += text.length
  return characters.indexOf(Math.max(...characters))
}
