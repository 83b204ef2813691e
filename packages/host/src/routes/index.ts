import { eventRoutes } from './events'
import { fileRoutes } from './files'
import { jobRoutes } from './jobs'
import { recordLineRoutes } from './record-lines'
import { recordRoutes } from './records'
import { workbookRoutes } from './workbooks'

/** Every route, under the name of the SDK call that uses it. */
export const routes = {
  ...fileRoutes,
  ...jobRoutes,
  ...workbookRoutes,
  ...recordRoutes,
  ...recordLineRoutes,
  ...eventRoutes,
}

export type RouteName = keyof typeof routes

export const routeNames = Object.keys(routes) as RouteName[]

const patterns = routeNames.map((name) => ({
  name,
  pattern: new RegExp(`^${routes[name].path.replace('.', '\\.').replace(':id', '([^/]+)')}/?$`),
}))

export function findRoute(method: string, path: string): { name: RouteName; id: string } | undefined {
  for (const { name, pattern } of patterns) {
    const match = routes[name].method === method && pattern.exec(path)
    if (match) return { name, id: match[1] ?? '' }
  }
}
