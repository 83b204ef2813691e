export * from '@sheetlift/convert'
