// node --test examples/listener-test.js
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { startHost } from 'sheetlift/host'

test('an order arrives once, though its insert seems to fail', async (context) => {
  const host = await startHost({ faults: [{ route: 'records.insert', status: 500, when: 'after' }] })
  context.after(() => host.close())
  // Import the listener once the host runs: Flatfile's packages read its address as they load.
  const { default: listener } = await import('./xml-transform.js')
  await host.mount(listener)

  const order = (quantity) => `<order><product>Kettle</product><quantity>${quantity}</quantity></order>`
  await host.upload({ name: 'orders.xml', content: `<orders>${order(2)}${order(5)}</orders>` })
  await host.settled()

  assert.equal(host.jobs[0].status, 'complete')
  assert.deepEqual(host.rows(host.workbooks[0].sheets[0].id), [
    { product: 'Kettle', quantity: 2 },
    { product: 'Kettle', quantity: 5 },
  ])
})
