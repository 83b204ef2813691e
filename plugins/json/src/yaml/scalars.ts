import type { Scalar } from '@sheetlift/core'
import { numberOf } from '../values'

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/

/** By YAML 1.2's core schema, except that leading zeros, `.inf` and `.nan` stay text. */
export function plainScalar(text: string): Scalar {
  if (/^(?:~|null|Null|NULL|)$/.test(text)) return null
  if (/^(?:true|True|TRUE)$/.test(text)) return true
  if (/^(?:false|False|FALSE)$/.test(text)) return false
  if (/^0(?:x(?!0.)[\da-fA-F]+|o[0-7]+)$/.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) : text
  const decimal = DECIMAL.exec(text)
  if (!decimal || /^0\d/.test(decimal[2])) return text
  const [, sign, whole, fraction, exponent = ''] = decimal
  return numberOf(`${sign === '-' ? sign : ''}${whole || '0'}${fraction ? `.${fraction}` : ''}${exponent}`)
}
