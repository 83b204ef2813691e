import { binaryKind, bytesSource, extensionOf, peekText } from '@sheetlift/core'
import { detectFormat } from '@sheetlift/formats/browser'

/** What these hold shows only at their end. */
const CONTAINER = /\b(?:zip|gzip|Office)\b/
/** Files that use the same containers as workbooks and archives, and that no reader takes. */
const OTHER_USES_OF_CONTAINERS =
  /^(?:doc|dot|pp[st][xm]?|potx?|od[tpg]|vsdx?|pub|msg|msi|db|o?xps|epub|pages|key|jar|apk|svgz)$/
const SVG_ROOT = /^[^<]*(?:<[?!][^<]*)*<(?:\w+:)?svg[\s>]/

/** Whether a file that starts with these bytes is worth a job. */
export function isReadable(head: Uint8Array, fileName: string): boolean {
  if (CONTAINER.test(binaryKind(head) ?? '')) return !OTHER_USES_OF_CONTAINERS.test(extensionOf(fileName))
  const source = bytesSource(head)
  try {
    const isPicture = (): boolean => extensionOf(fileName) === 'svg' || SVG_ROOT.test(peekText(source))
    return detectFormat(source, fileName) !== 'xml' || !isPicture()
  } catch {
    return false
  }
}
