import * as laws from './law-syntax.ts';
import type { Inputs } from './state.ts';
import { duration, freeText, number, type Syntax } from './syntax.ts';

/** Declared once, a parameter drives its link name, its attribute, its help and its docs row. */
export interface Parameter<Value> {
  help: string;
  syntax: Syntax<Value>;
}

export type ParameterTable<Values> = {
  [Name in keyof Values]-?: Parameter<Required<Values>[Name]>;
};

export const scenarioParameters: ParameterTable<Inputs> = {
  name: { help: 'What legends and exports call the scenario.', syntax: freeText },
  ordersPerHour: { help: 'Orders that arrive in an hour, for the whole team.', syntax: number },
  load: {
    help: 'The share of a picker’s time spent picking, not walking. At 100 % orders pile up without end.',
    syntax: number,
  },
  pickers: { help: 'Each order goes to one picker at random.', syntax: number },
  routeTime: { help: 'The time to walk the whole loop without picking.', syntax: duration },
  pickTime: { help: 'The mean time to stop and pick one line.', syntax: laws.pickTime },
  orderSize: {
    help: 'The mean number of lines in an order. Each line is one stop.',
    syntax: laws.orderSize,
  },
  demand: {
    help: 'Where the picks are along the route, from the depot back to the depot.',
    syntax: laws.demand,
  },
};
