// How surely a column's name suggests each role.
import { roles, type Role } from '../contract/types.ts';
import { systems } from './systems.ts';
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
const when = (event: Rule) => all(has(...moments), event, (words) => !isShipping(words));

/** The rules go from the surest down. A word of the veto rules the role out. */
const rules: Record<Role, { tiers: Rule[]; veto: Word[] }> = {
  order: {
    tiers: [
      just(['order'], ['sales', 'name']),
      (words) => just(['order'], ['party', 'warehouse'])(words) && endsIn('order')(words),
      idOf('order'),
      just(['invoice'], ['sales']),
      idOf('invoice'),
      idOf('document', 'delivery'),
      just(['document'], ['sales', 'warehouse']),
      just(['delivery'], ['warehouse']),
      all(just(['sales']), has('id')),
      just(['task'], ['warehouse']),
      idOf('task'),
    ],
    veto: ['line', 'attribute', 'price', 'quantity', 'returned', ...things, ...moments],
  },
  item: {
    tiers: [
      endsIn('sku'),
      all(just(['product', 'item']), has('id')),
      just(['product', 'item']),
      endsIn('barcode'),
      all(idOf('product', 'item'), notALine),
      endsIn('product'),
      (words) => words.length > 0 && words.every(isId) && words.includes('reference'),
      all(has('product', 'item', 'line'), has('name', 'description')),
      just(['item'], ['line']),
      all(has('description'), notALine),
    ],
    veto: ['attribute', 'price', 'quantity', 'party', ...places, 'date', 'time'],
  },
  quantity: {
    tiers: [
      just(['quantity'], ['ordered', 'order', 'sales', 'line', ...things]),
      all(has('quantity'), (words) => !isShipping(words)),
      has('quantity'),
      just(['pieces'], ['ordered', 'order', 'sales']),
      (words) => words.join() === 'ordered',
    ],
    veto: ['stock', 'returned', 'price'],
  },
  location: {
    tiers: [
      just(['bin', 'location'], ['warehouse', 'name']),
      endsIn('bin', 'location'),
      just(['aisle'], ['warehouse']),
      just(['zone'], ['warehouse']),
    ],
    veto: ['target', 'party', 'shipping', 'delivery', 'attribute', 'time'],
  },
  date: {
    tiers: [
      when(just(['order', 'ordered', 'sales'], [...moments, 'created', 'line'])),
      just(['created', 'ordered'], [...moments, 'order', 'task', 'warehouse']),
      when(has('order', 'ordered', 'created')),
      when(has('invoice')),
      just(['date'], ['time', 'document']),
      just(['time', 'day']),
      when(() => true),
      has(...moments),
    ],
    veto: ['unrelated', 'duration', 'returned'],
  },
  time: {
    tiers: [
      all(has('time', 'at'), when(has('order', 'ordered', 'created', 'invoice'))),
      just(['time'], ['day']),
      has('time'),
    ],
    veto: ['unrelated', 'duration', 'returned'],
  },
};

/** The first tier of any role scores this, and each further one a point less. */
export const topScore = 20;
/** A name in a known system's list scores more than any other. */
const systemScore = 30;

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
    has(...veto)(words) ? -1 : tiers.findIndex((rule) => rule(words)),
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

/** For each role, the score of each name. Unlike `nameScore`, it knows whole systems' headers. */
export function headerScores(names: string[]): Record<Role, number[]> {
  const [readings, plainNames] = [names.map(readingsOf), names.map(plain)];
  const system = Object.values(systems).find(({ marks }) =>
    marks.some((mark) => plainNames.includes(plain(mark))),
  );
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

const mostNames = 500;

export function rolesNamedIn(names: string[]): Set<Role> {
  const scores = headerScores(names.slice(0, mostNames));
  const named = new Set(roles.filter((role) => scores[role].some(Boolean)));
  // One name, such as "Created at", may suggest both.
  if (named.has('date')) named.delete('time');
  return named;
}
