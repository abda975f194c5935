import type { WordList } from '../concepts.ts';

export const english: WordList = {
  order: 'order ord',
  invoice: 'invoice transaction ticket receipt basket bill txn trx',
  document: 'picklist pickinglist pickslip pickticket document materialdocument doc so po',
  delivery: 'delivery shipment consignment',
  task: 'task wave job',
  sku: 'sku stockcode',
  product: 'product prod article material part goods',
  item: 'item',
  barcode: 'barcode ean gtin upc asin isbn',
  description: 'description desc descr title',
  variant: 'variant variation option size colour color width flavour flavor',
  quantity: 'quantity qty qt qnty quant',
  pieces: 'pcs pieces units',
  bin: 'bin slot pickface',
  location: 'location loc locn locator',
  address: 'address',
  aisle: 'aisle alley rack shelf',
  zone: 'zone pickseq picksequence walkseq walksequence routeseq routesequence',
  date: 'date dt datetime timestamp',
  time: 'time',
  day: 'day',
  at: 'at on',
  created: `created creation create entered entry placed booked added add received released`,
  ordered: 'ordered purchase purchased sold',
  shipping: `pickup ship shipped shipping deliver delivered deliv dispatch dispatched despatch
    fulfilled fulfillment fulfilment due promise promised required expected
    estimated`,
  id: 'id number num nbr nr no n code key',
  reference: 'reference ref',
  name: 'name display',
  filler: 's of the and utc gmt local',
  sales: 'sales sale',
  warehouse: 'pick picking storage warehouse source src from outbound',
  line: 'line pos position seq sequence detail row',
  party: `customer cust client buyer user by store shop seller vendor supplier partner
    employee operator picker carrier company owner`,
  attribute: `type status state category group class count total weight uom channel method
    serial lot batch coupon payment tracking`,
  price: 'price cost tax discount',
  stock: 'stock onhand available inventory',
  returned: `return returned refund refunded cancel cancelled canceled cancellation backorder
    backordered credit`,
  target: 'to destination dest dst',
  duration: 'duration lead elapsed travel wait waiting processing cycle seconds minutes',
  unrelated: `cutoff deadline birth expiry expiration expires update updated modified export exported printed
    reorder border recorder online valid since`,
};
