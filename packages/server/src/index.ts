export type { ServerConfig, TierConfig, TierName } from './config'
export { type RunningServer, type ServerOptions, startServer } from './start-server'
