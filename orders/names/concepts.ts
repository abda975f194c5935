/** What a word in a column's name can mean. */
export type Concept =
  // What the lines belong to, from the surest down
  | 'order'
  | 'invoice'
  | 'document'
  | 'delivery'
  | 'task'
  // What is picked. An "order item" is a line, but an "order product" is a product
  | 'sku'
  | 'product'
  | 'item'
  | 'barcode'
  | 'description'
  | 'variant'
  | 'quantity'
  | 'pieces'
  // Where. A location may also be a town or a shop, and an address is mostly the customer's
  | 'bin'
  | 'location'
  | 'address'
  | 'aisle'
  | 'zone'
  // When
  | 'date'
  | 'time'
  | 'day'
  | 'at'
  | 'created'
  | 'ordered'
  | 'shipping'
  // Words that only qualify another
  | 'id'
  | 'reference'
  | 'name'
  | 'filler'
  | 'sales'
  | 'warehouse'
  // Words that rule a role out
  | 'line'
  | 'party'
  | 'attribute'
  | 'price'
  | 'stock'
  | 'returned'
  | 'target'
  | 'duration'
  | 'unrelated';

/** Words with spaces between. Letter case and accents do not count. */
export type WordList = Partial<Record<Concept, string>>;
