<?xml version="1.0" encoding="UTF-8"?>
<orders exported="2025-03-31">
  <order id="1001">
    <customer><name>Mill &amp; Market</name><city>Lyon</city></customer>
    <line sku="00417"><product>Kettle</product><quantity>2</quantity></line>
    <line sku="00548"><product>Toaster</product><quantity>1</quantity></line>
  </order>
  <order id="1002">
    <customer><name>Old Town</name><city>Dresden</city></customer>
    <line sku="00679"><product>Café press</product><quantity>4</quantity></line>
  </order>
  <order id="1003">
    <customer><name>Station Square</name><city>Zürich</city></customer>
    <line sku="00810"><product>Hand mixer</product><quantity>1</quantity></line>
    <line sku="00417"><product>Kettle</product><quantity>3</quantity></line>
  </order>
</orders>
