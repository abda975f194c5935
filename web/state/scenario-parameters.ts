import * as laws from './law-syntax.ts';
import type { Inputs } from './state.ts';
import { duration, freeText, number, type Syntax } from './syntax.ts';

/** Declared once, a parameter drives its input, its link name, its attribute and its docs row. */
export interface Parameter<Value> {
  label: string;
  /** The paper's symbol. */
  symbol?: string;
  help: string;
  syntax: Syntax<Value>;
}

export type ParameterTable<Values, Without extends string = never> = {
  [Name in keyof Values]-?: Omit<Parameter<Required<Values>[Name]>, Without>;
};

export const scenarioParameters: ParameterTable<Inputs> = {
  name: { label: 'Name', help: 'What legends and exports call the scenario.', syntax: freeText },
  ordersPerHour: {
    label: 'Orders per hour',
    symbol: 'λ',
    help: 'Orders that arrive in an hour, for the whole team.',
    syntax: number,
  },
  load: {
    label: 'Load',
    symbol: 'ρ',
    help: 'The share of a picker’s time spent picking, not walking. At 100 % orders pile up without end.',
    syntax: number,
  },
  pickers: {
    label: 'Pickers',
    help: 'Each order goes to one picker at random.',
    syntax: number,
  },
  routeTime: {
    label: 'Route time',
    symbol: 'α',
    help: 'The time to walk the whole loop without picking.',
    syntax: duration,
  },
  pickTime: {
    label: 'Pick time',
    symbol: 'B',
    help: 'The mean time to stop and pick one line.',
    syntax: laws.pickTime,
  },
  orderSize: {
    label: 'Lines per order',
    symbol: 'K',
    help: 'The mean number of lines in an order. Each line is one stop.',
    syntax: laws.orderSize,
  },
  demand: {
    label: 'Storage',
    symbol: 'π',
    help: 'Where the picks are along the route, from the depot back to the depot.',
    syntax: laws.demand,
  },
};
