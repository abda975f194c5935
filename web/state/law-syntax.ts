// Laws are written as `kind:arguments`. A bare number changes only the mean.
import {
  inputLimits,
  pickLawsByMean,
  sizeLawsByMean,
  type Demand,
  type OrderSize,
  type PickTime,
  type Zone,
} from '#solver/scenario.ts';
import { Unreadable } from '#text/unreadable.ts';
import { layoutNameOf, layouts, type LayoutName } from './layouts.ts';
import { duration, freeText, number, oneOf, type Syntax } from './syntax.ts';

function splitKind(text: string): [kind: string | undefined, rest: string] {
  const match = /^\s*([a-z]+)(?::|\s*$)(.*)$/is.exec(text);
  return match ? [match[1], match[2] ?? ''] : [undefined, text];
}

function pair(text: string, separator: string, form: string): [string, string] {
  const parts = text.split(separator, 3);
  if (parts.length !== 2) throw new Unreadable(`must have the form ${form}`);
  return parts as [string, string];
}

function listOf(text: string): string[] {
  const items = text.split(',', inputLimits.parts + 1);
  if (items.length > inputLimits.parts)
    throw new Unreadable(`must have at most ${inputLimits.parts} entries`);
  return items;
}

const printAll = (values: number[]) => values.map((value) => number.print(value)).join(',');

const formOf = (byMean: readonly string[], other: string) =>
  `a mean, ${[...byMean.map((kind) => `${kind}:MEAN`), other].map((form) => `\`${form}\``).join(', ')}`;

export const pickTime: Syntax<PickTime> = {
  form: formOf(pickLawsByMean, 'gamma:MEAN,CV'),
  parse(text, base) {
    const [word, rest] = splitKind(text);
    if (!word) return { ...(base ?? { kind: 'exponential' }), mean: duration.parse(rest) };
    const kind = oneOf([...pickLawsByMean, 'gamma']).parse(word);
    if (kind !== 'gamma') return { kind, mean: duration.parse(rest) };
    const [mean, cv] = pair(rest, ',', 'gamma:MEAN,CV');
    return { kind, mean: duration.parse(mean), cv: number.parse(cv) };
  },
  print(law, base) {
    if (law.kind === 'gamma') return `gamma:${printAll([law.mean, law.cv])}`;
    return `${law.kind === base?.kind ? '' : `${law.kind}:`}${number.print(law.mean)}`;
  },
};

export const orderSize: Syntax<OrderSize> = {
  form: formOf(sizeLawsByMean, 'table:SIZE:WEIGHT,…'),
  parse(text, base) {
    const [word, rest] = splitKind(text);
    const usual = base && base.kind !== 'table' ? base.kind : 'shiftedPoisson';
    const kind = oneOf([...sizeLawsByMean, 'table']).parse(word ?? usual);
    if (kind !== 'table') return { kind, mean: number.parse(rest) };
    const rows = listOf(rest).map((row) => pair(row, ':', 'table:SIZE:WEIGHT,…'));
    const column = (index: 0 | 1) => rows.map((row) => number.parse(row[index]));
    return { kind, sizes: column(0), weights: column(1) };
  },
  print(law, base) {
    if (law.kind !== 'table') {
      return `${law.kind === base?.kind ? '' : `${law.kind}:`}${number.print(law.mean)}`;
    }
    const row = (size: number, i: number) =>
      printAll([size, law.weights[i] ?? 0]).replace(',', ':');
    return `table:${law.sizes.map(row).join(',')}`;
  },
};

function parseZone(text: string): Zone {
  const [length = '', share, name, ...extra] = text.split(':', 4);
  if (share === undefined || extra.length > 0) {
    throw new Unreadable('must list each zone as LENGTH:SHARE or LENGTH:SHARE:NAME');
  }
  const zone = { length: number.parse(length), share: number.parse(share) };
  return name === undefined ? zone : { ...zone, name: freeText.parse(name) };
}

function printZone({ length, share, name }: Zone): string {
  const named = name === undefined ? [] : [freeText.print(name)];
  return [number.print(length), number.print(share), ...named].join(':');
}

const layoutNames = oneOf(Object.keys(layouts) as LayoutName[]);

export const demand: Syntax<Demand> = {
  form: `${layoutNames.form}, \`zones:LENGTH:SHARE:NAME,…\`, \`beta:A,B\`, \`profile:HEIGHT,…\``,
  parse(text) {
    const [word = text, rest] = splitKind(text);
    const kind = oneOf([...Object.keys(layouts), 'zones', 'beta', 'profile']).parse(word);
    if (kind === 'zones') return { kind, zones: listOf(rest).map(parseZone) };
    if (kind === 'profile') return { kind, heights: listOf(rest).map((h) => number.parse(h)) };
    if (kind !== 'beta') return layouts[layoutNames.parse(text)].demand;
    const [a, b] = pair(rest, ',', 'beta:A,B');
    return { kind, a: number.parse(a), b: number.parse(b) };
  },
  print(shape) {
    const layout = layoutNameOf(shape);
    if (layout || shape.kind === 'uniform') return layout ?? 'uniform';
    if (shape.kind === 'zones') return `zones:${shape.zones.map(printZone).join(',')}`;
    return `${shape.kind}:${printAll(shape.kind === 'beta' ? [shape.a, shape.b] : shape.heights)}`;
  },
};
