import type { XMLBuilder } from 'fast-xml-parser'
import type * as fflate from 'fflate'

export declare function loadFflate(): typeof fflate
export declare function loadXmlBuilder(): typeof XMLBuilder
export declare function loadStringWidth(): (text: string) => number
