export * from '@sheetlift/importer'
