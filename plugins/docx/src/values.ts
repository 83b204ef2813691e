import type { XmlAttributes } from '@sheetlift/plugin-xml/syntax'
import { attribute } from '@sheetlift/zip'

export const textValue = (attributes: XmlAttributes): string | undefined => attribute(attributes, 'val')

/** A switch with no value is on. */
export const isOn = (attributes: XmlAttributes): boolean => !/^(?:0|false|off)$/.test(textValue(attributes) ?? '')

export const countValue = (attributes: XmlAttributes, name = 'val'): number =>
  Math.max(0, Number.parseInt(attribute(attributes, name) ?? '', 10) || 0)
