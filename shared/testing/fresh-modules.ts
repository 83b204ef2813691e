import { vi } from 'vitest'

// Test files share a process. Each gets new copies of the project's modules; those of node_modules stay loaded.
vi.resetModules()
