import { messageOf } from '@sheetlift/core'
import { decoded } from '../content'

export function parseJson(content: string | Uint8Array, what: string): unknown {
  try {
    return JSON.parse(decoded(content))
  } catch (error) {
    throw new Error(`${what} is not valid JSON: ${messageOf(error).replace(/ is not valid JSON$/, '')}`)
  }
}
