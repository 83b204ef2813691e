import { type ErrorCode, type ReadContext, SheetliftError } from '@sheetlift/core'
import type { PageReading } from './document'
import type { Page } from './page/model'
import { pagesInWords } from './page-ranges'

/** A scanner or a viewer may stamp a few words on a picture of a page. */
const MOST_WORDS_ON_A_SCAN = 12
/** Some printer drivers turn each letter into a drawing. */
const FEWEST_DRAWN_LETTERS = 50
/** Controls and private characters: what a font's own codes give where nothing maps them to Unicode. */
const NO_CHARACTER = /[\p{Cc}\p{Co}\ufffd]/gu
/** Bullets and ticks are often private characters too. */
const MOST_ODD_SHARE = 0.1

interface Fault {
  warning: string
  error: ErrorCode
  isOn(reading: PageReading, hasTables: boolean): boolean
  describe(pages: string): string
}

/** A page counts for the first that it has. */
const FAULTS: Fault[] = [
  {
    warning: 'damaged_page',
    error: 'malformed',
    isOn: ({ isDamaged }) => isDamaged,
    describe: (pages) => `The PDF is damaged on ${pages}, so content may be missing.`,
  },
  {
    warning: 'undecodable_text',
    error: 'invalid_encoding',
    isOn: ({ isUndecodable, page }) => isUndecodable || isGarbled(page?.words.map(({ text }) => text).join('') ?? ''),
    describe: (pages) =>
      `Text on ${pages} cannot be decoded, so it is missing or wrong: its font has no map to Unicode that can be read.`,
  },
  {
    warning: 'scanned_page',
    error: 'no_sheets',
    isOn: ({ page }, hasTables) => page !== undefined && !hasTables && isPicture(page),
    describe: (pages) => `The PDF has a scan or a picture on ${pages}, which was not read: there is no OCR.`,
  },
]

const isPicture = ({ words, hasImage, drawings }: Page): boolean =>
  words.length <= MOST_WORDS_ON_A_SCAN && (hasImage || drawings.length >= FEWEST_DRAWN_LETTERS)

const isGarbled = (text: string): boolean => (text.match(NO_CHARACTER)?.length ?? 0) > text.length * MOST_ODD_SHARE

/** The pages that show more than could be read from them. */
export class UnreadPages {
  private readonly found = FAULTS.map((fault) => ({ ...fault, pages: [] as number[] }))
  private hasSoundText = false

  check(number: number, reading: PageReading, hasTables: boolean): void {
    const fault = this.found.find(({ isOn }) => isOn(reading, hasTables))
    fault?.pages.push(number)
    this.hasSoundText ||= !fault && Boolean(reading.page?.words.length)
  }

  /** An error where nothing at all could be read, and otherwise warnings. */
  report(context: ReadContext, hasSheets: boolean): void {
    const found = this.found.filter(({ pages }) => pages.length > 0)
    const texts = found.map(({ describe, pages }) => describe(pagesInWords(pages)))
    if (found.length > 0 && !hasSheets && !this.hasSoundText) throw new SheetliftError(found[0].error, texts.join(' '))
    for (const [index, { warning }] of found.entries()) context.warn(warning, texts[index])
  }
}
