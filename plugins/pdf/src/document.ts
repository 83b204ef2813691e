import { excerpt, messageOf, SheetliftError, say, theOption } from '@sheetlift/core'
import { type Page, readPage } from './page/read-page'
import { PageWatch } from './page-watch'
import { loadPdfjs } from './pdfjs/load-pdfjs.cjs'

export interface PageReading {
  /** Absent where nothing of the page could be read. */
  page?: Page
  isDamaged: boolean
  isUndecodable: boolean
}

export interface PdfDocument {
  pageCount: number
  /** The file's end or some of its pages are missing. */
  isIncomplete: boolean
  read(number: number): Promise<PageReading>
  close(): Promise<void>
}

/** Where the mark of the file's end is looked for. Padding may follow it. */
const TAIL_LENGTH = 4096
const LOG_EVERYTHING = 5

/** Has no character maps, fonts or decoders to give, and so fetches nothing. */
class NoData {
  async fetch({ filename }: { filename: string }): Promise<never> {
    throw new Error(`${filename} is not included.`)
  }
}

/** Takes `bytes` over. Each document has its own PDF.js, so that its log and its caches are its own. */
export async function openDocument(bytes: Uint8Array, password?: string): Promise<PdfDocument> {
  const isCutOff = !String.fromCharCode(...bytes.subarray(-TAIL_LENGTH)).includes('%%EOF')
  const watch = new PageWatch()
  const { getDocument, OPS } = loadPdfjs(watch)
  const task = getDocument({
    data: bytes,
    password,
    verbosity: LOG_EVERYTHING,
    BinaryDataFactory: NoData,
    useWorkerFetch: false,
    useSystemFonts: false,
    useWasm: false,
    disableFontFace: true,
    isEvalSupported: false,
    isOffscreenCanvasSupported: false,
    isImageDecoderSupported: false,
    // A single pixel may be stretched into a ruling line. Larger pictures are only listed.
    maxImageSize: 1,
  })
  // One listener's password meets every upload, also those that are locked only against changes and need none.
  let isFirstRefusal = Boolean(password)
  task.onPassword = (retry: (answer: string | Error) => void) => {
    retry(isFirstRefusal ? '' : new Error('No other password is known.'))
    isFirstRefusal = false
  }
  const document = await task.promise.catch(async (error) => {
    await task.destroy()
    throw watch.refusal ?? refusal(error, isCutOff, password)
  })

  async function read(number: number): Promise<PageReading> {
    watch.startPage()
    const proxy = await document.getPage(number).catch(() => undefined)
    const isSound = await proxy?.getOperatorList().then(Boolean, () => false)
    if (watch.refusal) throw watch.refusal
    const page = proxy && isSound ? await readPage(proxy, OPS) : undefined
    proxy?.cleanup()
    return { page, isDamaged: watch.isDamaged || !page, isUndecodable: watch.isUndecodable }
  }
  return {
    pageCount: document.numPages,
    isIncomplete: isCutOff || watch.hasLostPages,
    read,
    close: () => task.destroy(),
  }
}

function refusal(error: Error, isCutOff: boolean, password?: string): SheetliftError {
  if (error.name === 'PasswordException') {
    const problem = password ? 'The password does not open the PDF. Correct' : 'The PDF needs a password. Give it with'
    return new SheetliftError('encrypted', say`${problem} ${theOption('password')}.`)
  }
  if (/encryption|crypto/i.test(messageOf(error))) {
    return new SheetliftError('encrypted', 'The PDF is encrypted in a way that cannot be read. Save an open copy.')
  }
  if (isCutOff)
    return new SheetliftError('truncated', 'The file is a PDF document whose end is missing.', { cause: error })
  return new SheetliftError('malformed', `The PDF is damaged: ${excerpt(messageOf(error), 200)}`, { cause: error })
}
