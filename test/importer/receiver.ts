import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

const FAULTS = {
  stall: () => {},
  drop: (response) => response.destroy(),
  redirect: (response) => response.writeHead(307, { location: '/elsewhere' }).end(),
  endless: (response) => response.writeHead(200).write('…'),
  later: (response) => response.writeHead(429, { 'retry-after': '1' }).end(),
}

/** A webhook on loopback. It answers by `script`, a status or a fault for each request, and then with 200. */
export async function receiver(...script) {
  const requests = []
  const server = createServer(async (request, response) => {
    const body = await text(request)
    requests.push({ path: request.url, headers: request.headers, body, json: JSON.parse(body), at: performance.now() })
    const step = script.shift() ?? 200
    if (typeof step === 'number') response.writeHead(step).end()
    else FAULTS[step](response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}/hook`, requests }
}
