// The standard exports whose names the word lists would miss or mistake.
import type { Role } from '../contract/types.ts';

/** For each role its columns, from the best down. An empty list says that the export has none. */
export interface System extends Partial<Record<Role, string[]>> {
  /** Any one of these names gives the system away. */
  marks: string[];
  /** True if it keeps its times in UTC, without saying so. */
  isUtc?: boolean;
}

export const systems: Record<string, System> = {
  'Shopify, Squarespace': {
    marks: ['Lineitem name', 'Lineitem quantity', 'Lineitem sku'],
    order: ['Order ID', 'Name'],
    item: ['Lineitem sku', 'Lineitem name'],
    date: ['Created at'],
  },
  WooCommerce: {
    marks: ['Item Cost', 'First Name (Billing)', 'Order Subtotal Amount'],
    order: ['Order Number', 'Order ID'],
    item: ['SKU', 'Product Id', 'Item Name', 'Product Name', 'Name'],
    quantity: ['Quantity', 'Quantity (- Refund)'],
  },
  Amazon: {
    marks: ['purchase-date', 'amazon-order-id'],
    order: ['amazon-order-id', 'order-id'],
    item: ['sku', 'asin', 'product-name'],
    quantity: ['quantity-purchased', 'quantity', 'quantity-shipped'],
    date: ['purchase-date'],
  },
  eBay: {
    marks: ['Sales record number'],
    order: ['Order number', 'Sales record number'],
    item: ['Custom label', 'Item number', 'Item title'],
    location: [],
  },
  Etsy: {
    marks: ['InPerson Location', 'Listings Type'],
    item: ['SKU', 'Listing ID', 'Item Name'],
    location: [],
  },
  Magento: {
    marks: ['increment_id'],
    order: ['increment_id'],
    isUtc: true,
  },
  'Odoo sales': {
    marks: ['date_order', 'order_line/name', 'order_line/product_id'],
    order: ['order_id', 'order_id/name', 'order_line/order_id/name', 'name'],
  },
  'Odoo stock moves': {
    marks: ['Lot/Serial Number', 'qty_done', 'location_dest_id'],
    order: ['picking_id', 'Transfer', 'Reference'],
    quantity: ['Quantity', 'Done', 'qty_done'],
    location: ['From', 'location_id'],
  },
  'SAP tables': {
    marks: ['VBELN', 'MATNR', 'TANUM', 'AUFNR'],
    order: ['VBELN', 'TANUM', 'AUFNR', 'MBLNR'],
    item: ['MATNR'],
    quantity: ['KWMENG', 'LFIMG', 'VSOLM', 'VISTM', 'MENGE'],
    location: ['VLPLA', 'LGPLA', 'LGPBE'],
    date: ['ERDAT', 'BDATU', 'AUDAT', 'QDATU'],
    time: ['ERZET', 'BZEIT', 'QZEIT'],
  },
  // In these, an "Item" is a line's number and a "Storage Location" a whole store.
  'SAP lists': {
    marks: [
      'Sales Document',
      'Sales Doc.',
      'Source Storage Bin',
      'Transfer Order Number',
      'Verkaufsbeleg',
    ],
    item: ['Material', 'Material Number', 'Product', 'Article'],
    location: ['Source Storage Bin', 'Storage Bin', 'Vonlagerplatz', 'Lagerplatz'],
  },
  'SAP Business One': {
    marks: ['DocEntry'],
    order: ['DocNum', 'DocEntry'],
    date: ['DocDate', 'CreateDate'],
    time: ['DocTime'],
  },
  'Business Central': {
    marks: ['Sell-to Customer No.', 'Unit of Measure Code'],
    item: ['Item No.', 'No.'],
    location: ['Bin Code'],
  },
  'Blue Yonder': {
    marks: ['prtnum', 'ordnum'],
    item: ['prtnum'],
    quantity: ['pckqty', 'ordqty'],
    location: ['srcloc', 'stoloc'],
    date: ['adddte', 'entdte', 'pckdte'],
  },
  'Infor WMS': {
    marks: ['PickDetailKey', 'StorerKey'],
    order: ['OrderKey'],
    item: ['Sku'],
    quantity: ['Qty', 'OriginalQty'],
    location: ['Loc'],
    date: ['AddDate', 'EffectiveDate'],
    isUtc: true,
  },
};
