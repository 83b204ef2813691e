import { type Attributes, type Scalar, TreeHandler } from './events'
import type { Outline } from './outline'
import type { PathNode } from './path-node'

/** Where the events of one subtree go. */
export interface Route {
  /** Given the handler of the subtree around this one, the handler of this one. */
  handlerIn(outer: TreeHandler): TreeHandler
  /** Another route may start within this one. */
  holdsRoutes: boolean
  onStart?(): void
  handler?: TreeHandler
}

export interface Routes {
  byNode: Map<PathNode, Route>
  /** By a path with its indexes spelled out, in a tree of values. */
  bySpelledPath: Map<string, Route>
  longestPath: number
  /** Takes a scalar that lies on no route. */
  outside(path: string | undefined, value: Scalar): void
}

/** Sends each event to the handler of the innermost route, and counts it in the outline if `counts` is set. */
export class Router extends TreeHandler {
  private readonly base: Route = { handlerIn: () => new TreeHandler(), holdsRoutes: true }
  private route = this.base
  private handler = new TreeHandler()
  private depth = 0
  private routeDepth = -1
  private readonly outer: { route: Route; handler: TreeHandler; depth: number }[] = []
  /** By depth, the lists and objects around the routes. `index` is that of a list's next item. */
  private readonly levels: { path?: string; index?: number }[] = []
  private lastKey = ''

  constructor(
    private readonly routes: Routes,
    private readonly outline: Outline,
    private readonly counts: boolean,
    private readonly separator: string,
  ) {
    super()
  }

  override open(name: string, attributes: Attributes): void {
    if (this.counts) this.outline.open(name, attributes)
    this.depth++
    if (this.route.holdsRoutes) this.start(this.routeAt(this.outline.current))
    this.handler.open(name, attributes)
  }

  override text(text: string): void {
    if (this.counts) this.outline.text(text)
    this.handler.text(text)
  }

  override space(source: string, start: number, end: number): void {
    this.handler.space(source, start, end)
  }

  override enter(isList: boolean): void {
    if (this.counts) this.outline.enter(isList)
    this.depth++
    if (this.route.holdsRoutes) {
      const path = this.nextPath()
      this.levels[this.depth] = { path, index: isList ? 0 : undefined }
      const spelled =
        path === undefined || path.length > this.routes.longestPath ? undefined : this.routes.bySpelledPath.get(path)
      this.start(spelled ?? this.routeAt(this.outline.current))
    }
    this.handler.enter(isList)
  }

  override key(name: string): void {
    if (this.counts) this.outline.key(name)
    this.lastKey = name
    this.handler.key(name)
  }

  override scalar(value: Scalar): void {
    if (this.counts) this.outline.scalar(value)
    this.depth++
    if (this.route.holdsRoutes) {
      const path = this.nextPath()
      this.start(this.routeAt(this.outline.closed))
      if (this.route === this.base) this.routes.outside(path, value)
    }
    this.handler.scalar(value)
    if (this.depth-- === this.routeDepth) this.end()
  }

  override close(): void {
    if (this.counts) this.outline.close()
    this.handler.close()
    if (this.depth-- === this.routeDepth) this.end()
  }

  /** Where nothing is counted, only the root is known. */
  private routeAt(node: PathNode): Route | undefined {
    if (this.counts) return this.routes.byNode.get(node)
    return this.depth === 1 ? this.routes.byNode.get(this.outline.root as PathNode) : undefined
  }

  private start(route?: Route): void {
    if (!route) return
    this.handler.divert()
    this.outer.push({ route: this.route, handler: this.handler, depth: this.routeDepth })
    route.handler ??= route.handlerIn(this.handler)
    route.onStart?.()
    this.route = route
    this.handler = route.handler
    this.routeDepth = this.depth
  }

  private end(): void {
    const { route, handler, depth } = this.outer.pop() as Router['outer'][number]
    this.route = route
    this.handler = handler
    this.routeDepth = depth
  }

  private nextPath(): string | undefined {
    const level = this.levels[this.depth - 1]
    if (!level) return undefined
    const step = level.index === undefined ? this.lastKey : String(level.index++)
    return level.path === undefined ? step : level.path + this.separator + step
  }
}

/** Gives every event to two handlers, `inner` first. */
export class Both extends TreeHandler {
  private readonly handlers: TreeHandler[]

  constructor(inner: TreeHandler, outer: TreeHandler) {
    super()
    this.handlers = [inner, outer]
  }

  override open(name: string, attributes: Attributes): void {
    for (const handler of this.handlers) handler.open(name, attributes)
  }

  override text(text: string): void {
    for (const handler of this.handlers) handler.text(text)
  }

  override space(source: string, start: number, end: number): void {
    for (const handler of this.handlers) handler.space(source, start, end)
  }

  override enter(isList: boolean): void {
    for (const handler of this.handlers) handler.enter(isList)
  }

  override key(name: string): void {
    for (const handler of this.handlers) handler.key(name)
  }

  override scalar(value: Scalar): void {
    for (const handler of this.handlers) handler.scalar(value)
  }

  override close(): void {
    for (const handler of this.handlers) handler.close()
  }
}
