/** Two tables under their titles, the first with a total, and a note. The second header is row 10. */
export const REPORT = `Stock,,
Part,Bin,Count
Bolt,A1,40
Nut,A2,25
Washer,B1,10
Rivet,B2,5
Total,,80
,,
Deliveries,,
Supplier,Date,Weight
Alder,2024-05-02,12.5
Birch,2024-05-09,7.25
Cedar,2024-05-16,3.5
,,
"Source: the depot ledger, as closed on the last day of the month.",,
`

export const STOCK_CSV = 'Part,Bin,Count\nBolt,A1,40\nNut,A2,25\nWasher,B1,10\nRivet,B2,5\n'
export const NOTE = 'Source: the depot ledger, as closed on the last day of the month.'
