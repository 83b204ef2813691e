// A listener in a process of its own, as it is when deployed: the host's memory and time are not the plugin's.
import { createRequire } from 'node:module'
// Flatfile's plugin loads the SDK when it is imported, and ours when it is mounted. Neither is timed.
import '@flatfile/api'
import { FlatfileListener } from '@flatfile/listener'
import { peakBytes } from './peak.js'

const { from, plugin, args = [] } = JSON.parse(process.argv[2])
const listener = new FlatfileListener()
if (from) {
  // Flatfile's plugins do not get past the Keep-Alive header of their SDK, which Node's fetch refuses.
  const realFetch = fetch
  globalThis.fetch = (url, { headers: { 'Keep-Alive': _, ...headers }, ...init }) =>
    realFetch(url, { ...init, headers })
}
// Flatfile's XML plugin has no named exports as an ES module.
const plugins = from ? createRequire(import.meta.url)(from) : await import('sheetlift')
listener.use(plugins[plugin](...args))

process.on('disconnect', () => process.exit())
process.on('message', async ({ id, variables, event }) => {
  if (variables) return listener.setVariables(variables)
  await listener.dispatchEvent(event)
  process.send({ id, peakBytes: peakBytes() })
})
process.send('ready')
