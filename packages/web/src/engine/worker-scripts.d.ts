declare module 'worker-scripts' {
  /** The text of the worker, and of each library that it may ask for. The build makes this module. */
  const scripts: Record<string, () => Promise<{ default: string }>>
  export default scripts
}
