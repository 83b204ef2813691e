import { data, matches, pageOf, route, success } from '../http'
import { now } from '../platform'

export const eventRoutes = {
  'events.list': route('GET', '/v1/events', ({ platform, query }) => {
    const since = Date.parse(query.get('since') ?? '') || 0
    const events = [...platform.events.values()].filter(
      ({ context: { environmentId, spaceId }, topic, domain, createdAt, acknowledgedAt }) =>
        matches(query, { environmentId, spaceId, topic, domain }) &&
        Date.parse(createdAt) >= since &&
        (!acknowledgedAt || query.get('includeAcknowledged') === 'true'),
    )
    const { skip, take } = pageOf(query, 100)
    return data(events.slice(skip, skip + take))
  }),
  'events.ack': route('POST', '/v1/events/:id/ack', ({ platform, id }) => {
    platform.events.find(id).acknowledgedAt = now()
    return success()
  }),
}
