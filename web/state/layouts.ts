import type { Demand } from '#solver/scenario.ts';
import { isSame } from './scenarios.ts';

const zones = (...rows: [name: string, length: number, share: number][]): Demand => ({
  kind: 'zones',
  zones: rows.map(([name, length, share]) => ({ length, share, name })),
});

/** The paper's four storage layouts. Links name them, so their values never change. */
export const layouts = {
  uniform: { label: 'Random storage', demand: { kind: 'uniform' } },
  start: {
    label: 'Fast movers at the start',
    demand: zones(['A', 20, 50], ['B', 30, 30], ['C', 50, 20]),
  },
  middle: {
    label: 'Fast movers in the middle',
    demand: zones(['C', 25, 10], ['B', 15, 15], ['A', 20, 50], ['B', 15, 15], ['C', 25, 10]),
  },
  end: {
    label: 'Fast movers at the end',
    demand: zones(['C', 50, 20], ['B', 30, 30], ['A', 20, 50]),
  },
} satisfies Record<string, { label: string; demand: Demand }>;

export type LayoutName = keyof typeof layouts;

export function layoutNameOf(demand: Demand): LayoutName | undefined {
  return (Object.keys(layouts) as LayoutName[]).find((name) =>
    isSame(layouts[name].demand, demand),
  );
}
