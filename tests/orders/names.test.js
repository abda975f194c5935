import { expect, test } from 'vitest';
import { roles } from '../../orders/contract/types.ts';
import { headerScores, nameScore } from '../../orders/names/name-score.ts';
import { languages } from '../../orders/names/words.ts';
import { withoutAccents } from '../../text/words.ts';

const marks = { o: 'order', i: 'item', q: 'quantity', l: 'location', d: 'date', t: 'time' };

// A letter and a colon mark the column that must score highest for a role.
test.each([
  [
    'Shopify',
    'o:Name,Email,Paid at,Fulfilled at,d:Created at,q:Lineitem quantity,Lineitem name,Lineitem price,i:Lineitem sku,Billing Name,Payment Reference,Id',
  ],
  [
    'Squarespace',
    'o:Order ID,Paid at,d:Created at,q:Lineitem quantity,Lineitem name,i:Lineitem sku,Lineitem variant',
  ],
  [
    'WooCommerce',
    'o:Order Number,Order Status,d:Order Date,First Name (Billing),Item #,i:SKU,Name,q:Quantity,Quantity (- Refund),Item Cost',
  ],
  [
    'Amazon, all orders',
    'o:amazon-order-id,merchant-order-id,d:purchase-date,last-updated-date,product-name,i:sku,asin,q:quantity,purchase-order-number',
  ],
  [
    'Amazon, unshipped',
    'o:order-id,order-item-id,d:purchase-date,payments-date,promise-date,i:sku,q:quantity-purchased,quantity-shipped,quantity-to-ship',
  ],
  [
    'Amazon, a buyer’s',
    'o:Order ID,d:Order Date,Purchase Order Number,i:ASIN,q:Quantity,Ship Date,Product Name,Item Serial Number',
  ],
  [
    'eBay',
    'Sales record number,o:Order number,Item number,Item title,i:Custom label,q:Quantity,d:Sale date,Paid on date,Transaction ID',
  ],
  [
    'Etsy',
    'd:Sale Date,Item Name,q:Quantity,Transaction ID,Listing ID,Date Paid,Date Shipped,o:Order ID,InPerson Location,i:SKU',
  ],
  ['Magento', 'item_id,d:created_at,i:sku,q:qty_ordered,o:increment_id,Customer ID'],
  [
    'ShipStation',
    'Order - Status,d:Date - Order Date,Date - Ship By Date,o:Order - Number,i:Item - SKU,q:Item - Qty,Item - Name',
  ],
  [
    'Odoo, labels',
    'o:Order Reference,Customer,d:Order Date,Expiration,i:Order Lines/Product,q:Order Lines/Quantity,Order Lines/Unit Price,Customer Reference',
  ],
  [
    'Odoo, paths',
    'id,o:name,partner_id,d:date_order,order_line/name,i:order_line/product_id,q:order_line/product_uom_qty,order_line/product_uom',
  ],
  [
    'Odoo, till',
    'o:Order Lines/Order Ref,i:Order Lines/Product/Barcode,Order Lines/Product/Name,q:Order Lines/Quantity,d:Order Lines/Order Ref/Date',
  ],
  ['SAP VBAP', 'MANDT,o:VBELN,POSNR,i:MATNR,ARKTX,q:KWMENG,LGORT,d:ERDAT,t:ERZET'],
  ['SAP LTAP', 'LGNUM,o:TANUM,TAPOS,i:MATNR,l:VLPLA,q:VSOLM,NLPLA,d:QDATU,t:QZEIT'],
  [
    'SAP deliveries',
    'o:Delivery Number,Item Number,i:Material Number,q:Delivered Quantity,Sales Document,d:Delivery Date',
  ],
  [
    'SAP transfer orders',
    'Storage Location,Warehouse Number,o:Transfer Order Number,Transfer order item,i:Article,l:Source Storage Bin,Dest.Storage Bin',
  ],
  [
    'SAP EWM',
    'Warehouse Task,Confirmation Date,d:Created On,Created By,i:Product,l:Source Storage Bin,Destination Bin,o:Warehouse Order,Wave',
  ],
  [
    'SAP, German',
    'o:Verkaufsbeleg,Position,i:Material,Materialkurztext,q:Auftragsmenge,d:Erstelldatum,Auftraggeber',
  ],
  [
    'Dynamics 365',
    'o:SalesOrderNumber,LineNumber,i:ItemNumber,q:OrderedSalesQuantity,DeliveredQuantity,SalesPrice',
  ],
  [
    'Business Central',
    'o:Document No.,Sell-to Customer No.,i:No.,Description,Location Code,l:Bin Code,q:Quantity,d:Shipment Date',
  ],
  [
    'Infor WMS',
    'PickDetailKey,o:OrderKey,OrderLineNumber,i:Sku,AltSku,UOMQty,q:Qty,QtyMoved,l:Loc,ToLoc,WaveKey,d:EffectiveDate',
  ],
  [
    'Körber',
    'tran_log_id,description,d:start_tran_date,i:item_number,q:tran_qty,l:source_location_id,destination_location_id,wave_id,o:outbound_order_number',
  ],
  ['Blue Yonder', 'wrkref,o:ordnum,ordlin,i:prtnum,l:srcloc,dstloc,q:pckqty,d:adddte'],
  [
    'Italian',
    'o:Numero ordine,Riga,d:Data ordine,t:Ora,i:Codice articolo,Descrizione,q:Quantità,l:Ubicazione',
  ],
  ['Portuguese', 'o:id_pedido,i:id_produto,q:quantidade,d:data_pedido,preço'],
  [
    'Polish',
    'o:Numer zamówienia,d:Data zamówienia,Data wysyłki,i:Indeks,Nazwa towaru,q:Ilość,l:Lokalizacja',
  ],
  ['Czech', 'o:Číslo objednávky,d:Datum,t:Čas,i:Kód zboží,q:Množství,l:Lokace'],
  ['Russian', 'o:КодЗаказа,d:Дата заказа,Дата отгрузки,i:Номенклатура,q:Кол-во,l:Ячейка,Цена'],
  ['Chinese', 'o:订单号,订单状态,d:下单时间,发货时间,i:商品编码,商品名称,q:数量,l:库位'],
  ['Japanese', 'o:注文番号,d:注文日時,出荷日,i:商品コード,商品名,q:数量,l:棚番,単価'],
])('%s', (_, header) => {
  const cells = header.split(',').map((cell) => /^(?:(\w):)?(.*)/.exec(cell));
  const names = cells.map(([, , name]) => name);
  const scores = headerScores(names);
  const winners = (role) =>
    names.filter((_, i) => scores[role][i] > 0 && scores[role][i] === Math.max(...scores[role]));
  for (const [, mark, name] of cells) if (mark) expect(winners(marks[mark])).toEqual([name]);
  if (!header.includes('l:')) expect(winners('location')).toEqual([]);
});

test.each([
  'Reorder level',
  'Border',
  'Order line',
  'Order type',
  'Auftragsart',
  'Order 17',
  'Product category',
  'Item price',
  'Stock quantity',
  'Customer location',
  'To bin',
  'Birth date',
  'Updated at',
  'Lead time',
  'Start',
  'Notes',
  'Country',
])('“%s” suggests no role', (name) => {
  expect(roles.filter((role) => nameScore(role, name) > 0)).toEqual([]);
});

test('no word is listed twice', () => {
  const words = Object.values(languages).flatMap((list) =>
    Object.values(list).flatMap((text) => withoutAccents(text).split(/\s+/)),
  );
  expect(words.filter((word, i) => words.indexOf(word) < i)).toEqual([]);
});
