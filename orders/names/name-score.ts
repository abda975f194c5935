// How surely a column's name suggests each role.
import { roles, type Role } from '../contract/types.ts';
import { systems, type System } from './systems.ts';
import { conceptsIn, type Word } from './words.ts';

type Rule = (words: Word[]) => boolean;

const isId = (word: Word | undefined) => word === 'id' || word === 'reference';
const withoutIds = (words: Word[]) => words.filter((word) => !isId(word));

const has =
  (...wanted: Word[]): Rule =>
  (words) =>
    words.some((word) => wanted.includes(word));
const all =
  (...rules: Rule[]): Rule =>
  (words) =>
    rules.every((rule) => rule(words));
const lacks =
  (...unwanted: Word[]): Rule =>
  (words) =>
    !has(...unwanted)(words);

/** One of `wanted`, and besides ids nothing but `beside`. */
const just =
  (wanted: Word[], beside: Word[] = []): Rule =>
  (words) =>
    has(...wanted)(words) &&
    withoutIds(words).every((word) => wanted.includes(word) || beside.includes(word));
const endsIn =
  (...wanted: Word[]): Rule =>
  (words) =>
    has(...wanted)(withoutIds(words).slice(-1));
/** As in "WMS order no" or "Número de pedido web". */
const idOf =
  (...wanted: Word[]): Rule =>
  (words) =>
    (isId(words.at(-1)) && endsIn(...wanted)(words)) ||
    (isId(words[0]) && has(...wanted)(withoutIds(words).slice(0, 1)));

const things: Word[] = ['sku', 'product', 'item', 'barcode'];
const places: Word[] = ['bin', 'location', 'aisle', 'zone'];
const moments: Word[] = ['date', 'time', 'at'];
const notALine = lacks('line', 'order');

export const isShipping: Rule = has('shipping', 'delivery');
const notShipping: Rule = (words) => !isShipping(words);
const when = (event: Rule) => all(has(...moments), event, notShipping);

/** Each role's tiers of names go from the surest down. A word of the veto rules the role out. */
const rules = {
  order: {
    tiers: {
      order: just(['order'], ['sales', 'name']),
      customerOrder: all(just(['order'], ['party', 'warehouse']), endsIn('order')),
      someOrderId: idOf('order'),
      invoice: just(['invoice'], ['sales']),
      someInvoiceId: idOf('invoice'),
      someDocumentId: idOf('document', 'delivery'),
      document: just(['document'], ['sales', 'warehouse']),
      delivery: just(['delivery'], ['warehouse']),
      saleId: all(just(['sales']), has('id')),
      purchaseOrder: all(just(['order'], ['ordered', 'party']), endsIn('order')),
      task: just(['task'], ['warehouse']),
      someTaskId: idOf('task'),
    },
    veto: ['line', 'attribute', 'address', 'price', 'quantity', 'returned', ...things, ...moments],
  },
  item: {
    tiers: {
      sku: endsIn('sku'),
      productId: all(just(['product', 'item']), has('id')),
      product: just(['product', 'item']),
      barcode: endsIn('barcode'),
      someProductId: all(idOf('product', 'item'), notALine),
      someProduct: endsIn('product'),
      reference: (words) => words.length > 0 && words.every(isId) && words.includes('reference'),
      productName: all(has('product', 'item', 'line'), has('name', 'description')),
      lineItem: just(['item'], ['line']),
      description: all(has('description'), notALine),
    },
    veto: ['attribute', 'address', 'price', 'quantity', 'party', ...places, 'date', 'time'],
  },
  quantity: {
    tiers: {
      quantity: just(['quantity'], ['ordered', 'order', 'sales', 'line', ...things]),
      someQuantity: all(has('quantity'), notShipping),
      shippedQuantity: has('quantity'),
      pieces: just(['pieces'], ['ordered', 'order', 'sales']),
      ordered: (words) => words.join() === 'ordered',
      shippedPieces: just(['pieces'], ['shipping']),
    },
    veto: ['stock', 'returned', 'price'],
  },
  location: {
    tiers: {
      bin: just(['bin', 'location'], ['warehouse', 'name']),
      someBin: endsIn('bin', 'location'),
      address: just(['address'], ['warehouse']),
      aisle: just(['aisle'], ['warehouse']),
      zone: just(['zone'], ['warehouse']),
    },
    veto: ['target', 'party', 'shipping', 'delivery', 'attribute', 'time'],
  },
  date: {
    tiers: {
      orderDate: when(just(['order', 'ordered', 'sales'], [...moments, 'created', 'line'])),
      created: just(['created', 'ordered'], [...moments, 'order', 'task', 'warehouse']),
      someOrderDate: when(has('order', 'ordered', 'created')),
      invoiceDate: when(has('invoice')),
      date: just(['date'], ['time', 'document']),
      time: just(['time', 'day']),
      otherDate: when(() => true),
      shippingDate: has(...moments),
    },
    veto: ['unrelated', 'duration', 'returned'],
  },
  time: {
    tiers: {
      orderTime: all(has('time', 'at'), when(has('order', 'ordered', 'created', 'invoice'))),
      time: just(['time'], ['day']),
      otherTime: has('time'),
    },
    veto: ['unrelated', 'duration', 'returned'],
  },
} satisfies Record<Role, { tiers: Record<string, Rule>; veto: Word[] }>;

/** The first tier of any role scores this, and each further one a point less. */
const topScore = 20;
/** A name in a known system's list scores more than any other. */
const systemScore = 30;

/** What a name of this tier scores. */
export const tierScore = <Each extends Role>(
  role: Each,
  tier: keyof (typeof rules)[Each]['tiers'],
): number => topScore - Object.keys(rules[role].tiers).indexOf(tier as string);

/** Of a path such as "Order Lines/Product/Name", the part that says what the column is. */
function lastStep(name: string): Word[] {
  const [last = [], before = []] = name.split('/').map(conceptsIn).reverse();
  const isBare = last.every((word) => isId(word) || word === 'name');
  return isBare || has('date')(before) ? [...before, ...last] : last;
}

function readingsOf(name: string): Word[][] {
  // "Order 17" is a cell of data, not a name.
  if (name.length > 80 || /\d\s*$/.test(name)) return [];
  return name.includes('/') ? [lastStep(name), conceptsIn(name)] : [conceptsIn(name)];
}

function scoreOf(role: Role, readings: Word[][]): number {
  const { tiers, veto } = rules[role];
  const found = readings.map((words) =>
    has(...veto)(words) ? -1 : Object.values<Rule>(tiers).findIndex((rule) => rule(words)),
  );
  const tier = found.find((index) => index >= 0);
  return tier === undefined ? 0 : topScore - tier;
}

/** Above 0 if the words of `name` suggest the role; the higher, the surer. */
export const nameScore = (role: Role, name: string): number => scoreOf(role, readingsOf(name));

const plain = (name: string) =>
  name
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');

export function systemOf(names: string[]): System | undefined {
  const plainNames = names.map(plain);
  return Object.values(systems).find(({ marks }) =>
    marks.some((mark) => plainNames.includes(plain(mark))),
  );
}

/** For each role, the score of each name. Unlike `nameScore`, it knows whole systems' headers. */
export function headerScores(names: string[]): Record<Role, number[]> {
  const [readings, plainNames] = [names.map(readingsOf), names.map(plain)];
  const system = systemOf(names);
  const scores = (role: Role) => {
    const listed = system?.[role]?.map(plain);
    return readings.map((reading, i) => {
      const rank = listed?.indexOf(plainNames[i] ?? '') ?? -1;
      if (rank >= 0) return systemScore - rank;
      return listed?.length === 0 ? 0 : scoreOf(role, reading);
    });
  };
  return Object.fromEntries(roles.map((role) => [role, scores(role)])) as Record<Role, number[]>;
}

/** The name that most surely has the role: its place, or −1, and its score, or 0. */
export function bestName(role: Role, names: string[]): { index: number; score: number } {
  const scores = headerScores(names)[role];
  const score = Math.max(0, ...scores);
  return { index: score > 0 ? scores.indexOf(score) : -1, score };
}

const mostNames = 500;

export function rolesNamedIn(names: string[]): Set<Role> {
  const scores = headerScores(names.slice(0, mostNames));
  const named = new Set(roles.filter((role) => scores[role].some(Boolean)));
  // One name, such as "Created at", may suggest both.
  if (named.has('date')) named.delete('time');
  return named;
}
