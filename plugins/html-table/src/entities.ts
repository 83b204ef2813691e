import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'

const LONGEST_ENTITY = 40
const LONG_NUMBER = /&#(x?)((?<=x)[\da-f]{20}[\da-f]*|\d{20}\d*)/gi

/** `entities` throws on a reference with hundreds of digits. Eight are already past the last character. */
function withShortNumbers(source: string): string {
  if (source.length < 200) return source
  return source.replace(LONG_NUMBER, (_, hex, digits) => `&#${hex}0${digits.replace(/^0+/, '').slice(0, 8)}`)
}

export const decodeText = (source: string): string => decodeHTML(withShortNumbers(source))

export const decodeAttribute = (source: string): string => decodeHTMLAttribute(withShortNumbers(source))

/** The end of `text`, or the start of an entity that the next chunk may complete. */
export function beforeCutEntity(text: string): number {
  const tail = text.slice(-LONGEST_ENTITY)
  return tail.includes('&') ? text.length - tail.length + tail.lastIndexOf('&') : text.length
}
