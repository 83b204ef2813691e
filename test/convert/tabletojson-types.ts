// Never run: the type check fails if one of these uses stops compiling.
import type { TableToJsonOptions as PeerOptions } from 'tabletojson'
import {
  type CallbackFunction,
  type HeaderRows,
  type TableToJsonOptions,
  Tabletojson,
  tabletojson,
} from '../../src/convert'

interface Port {
  Name: string
}

export async function usesTabletojson(html: string, url: string, options: PeerOptions): Promise<unknown[]> {
  const headers: HeaderRows = { to: 1, concatWith: ' ' }
  const ours: TableToJsonOptions = { ...options, headers }
  const name: string = tabletojson.convert(html, options)[0][0].Name
  const declared: Port[][] = Tabletojson.convert(html, ours)
  const cast = tabletojson.convert(html) as Port[][]
  const named: Port[] = tabletojson.convert<Port>(html)[0]
  const fetched: Port[][] = await tabletojson.convertUrl(url, options)
  const count: number = await tabletojson.convertUrl(url, (tables) => tables[0].length)
  const first: Port = await tabletojson.convertUrl(url, options, async (tables: Port[][]) => tables[0][0])
  const callback: CallbackFunction = (tables) => tables.length
  const either = await tabletojson.convertUrl(url, html ? options : callback)
  // @ts-expect-error: values are strings, not `any`
  const number: number = tabletojson.convert(html)[0][0].Name
  return [name, declared, cast, named, fetched, count, first, either, number]
}
