import { hostileHtml, hostileXml } from '../data/hostile.js'
import { hostileRows } from '../lib/hostile-rows.js'

export const title = 'Hostile input'

export default async function (bench) {
  return [
    ...(await hostileRows(bench, 'HTML', 'htmlTableParser', hostileHtml(bench.scale))),
    ...(await hostileRows(bench, 'XML', 'xmlParser', hostileXml(bench.scale))),
  ]
}
