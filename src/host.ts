export * from '@sheetlift/host'
