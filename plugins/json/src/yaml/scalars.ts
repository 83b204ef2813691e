import type { Scalar } from '@sheetlift/core'
import { numberOf } from '../values'

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/
/** A dialling code or a telephone number, also as registries write it: `+1.2025550100`. */
const DIALLED = /^\+(?:\d+|\d{1,3}\.\d{8,})$/

/** By YAML 1.2's core schema, except that leading zeros, `+44`, `.inf` and `.nan` stay text. */
export function plainScalar(text: string): Scalar {
  if (/^(?:~|null|Null|NULL|)$/.test(text)) return null
  if (/^(?:true|True|TRUE)$/.test(text)) return true
  if (/^(?:false|False|FALSE)$/.test(text)) return false
  if (/^0(?:x(?!0.)[\da-fA-F]+|o[0-7]+)$/.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) : text
  const decimal = DECIMAL.exec(text)
  if (!decimal || /^0\d/.test(decimal[2]) || DIALLED.test(text)) return text
  const [, sign, whole, fraction, exponent = ''] = decimal
  return numberOf(`${sign === '-' ? sign : ''}${whole || '0'}${fraction ? `.${fraction}` : ''}${exponent}`)
}
