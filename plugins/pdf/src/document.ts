import { excerpt, messageOf, SheetliftError, say, theOption } from '@sheetlift/core'
import { type Page, readPage } from './page/read-page'
import { loadPdfjs } from './pdfjs/load-pdfjs.cjs'

export interface PageReading {
  /** Absent where nothing of the page could be read. */
  page?: Page
  isDamaged: boolean
  /** Text was left out, because its font could not be read. */
  lacksFont: boolean
}

export interface PdfDocument {
  pageCount: number
  read(number: number): Promise<PageReading>
  close(): Promise<void>
}

// PDF.js reads on past a fault, and tells of it only in its log.
const LOST_CONTENT = /ignoring (errors|XObject)|Invalid stream|sub-stream|Unterminated|Unknown command/
const LOST_FONT = /loadFont - |Font ".*" is not available/

/** Has no character maps, fonts or decoders to give, and so fetches nothing. */
class NoData {
  async fetch({ filename }: { filename: string }): Promise<never> {
    throw new Error(`${filename} is not included.`)
  }
}

/** Takes `bytes` over. Each document has its own PDF.js, so that its log and its caches are its own. */
export async function openDocument(bytes: Uint8Array, password?: string): Promise<PdfDocument> {
  let faults = { isDamaged: false, lacksFont: false }
  const { getDocument, OPS } = loadPdfjs((text) => {
    if (LOST_FONT.test(text)) faults.lacksFont = true
    else if (LOST_CONTENT.test(text)) faults.isDamaged = true
  })
  const task = getDocument({
    data: bytes,
    password,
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
  const document = await task.promise.catch(async (error) => {
    await task.destroy()
    throw refusal(error, password)
  })

  async function read(number: number): Promise<PageReading> {
    faults = { isDamaged: false, lacksFont: false }
    const proxy = await document.getPage(number).catch(() => undefined)
    if (!proxy) return { ...faults, isDamaged: true }
    try {
      const page = await readPage(proxy, OPS)
      return { page, ...faults }
    } catch {
      return { ...faults, isDamaged: true }
    } finally {
      proxy.cleanup()
    }
  }
  return { pageCount: document.numPages, read, close: () => task.destroy() }
}

function refusal(error: Error, password?: string): SheetliftError {
  if (error.name === 'PasswordException') {
    const problem = password ? 'The password does not open the PDF. Correct' : 'The PDF needs a password. Give it with'
    return new SheetliftError('encrypted', say`${problem} ${theOption('password')}.`)
  }
  if (/encryption|crypto/i.test(messageOf(error))) {
    return new SheetliftError('encrypted', 'The PDF is encrypted in a way that cannot be read. Save an open copy.')
  }
  return new SheetliftError('malformed', `The PDF is damaged: ${excerpt(messageOf(error), 200)}`, { cause: error })
}
