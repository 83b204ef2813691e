<?xml version="1.0" encoding="UTF-8"?>
<orders>
  <order id="1001">
    <product>Kettle</product>
    <quantity>2</quantity>
    <price currency="EUR">24.50</price>
    <shipping><city>Lyon</city><postcode>69002</postcode></shipping>
  </order>
  <order id="1002">
    <product>Toaster</product>
    <quantity>1</quantity>
    <price currency="EUR">31.00</price>
    <shipping><city>Dresden</city><postcode>01067</postcode></shipping>
  </order>
  <order id="1003">
    <product>Café press</product>
    <quantity>4</quantity>
    <price currency="CHF">18.25</price>
    <shipping><city>Zürich</city><postcode>8001</postcode></shipping>
  </order>
</orders>
