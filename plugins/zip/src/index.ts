export * from './parser'
