export * from './documents'
export * from './tabletojson'
