import { loadSolver, ScenarioError, type Scenario } from 'milkrun-calculator';
import { fitOrders } from 'milkrun-calculator/orders';

const zones = [
  { length: 20, share: 50 },
  { length: 30, share: 30 },
  { length: 50, share: 20 },
];
const scenario: Scenario = {
  version: 1,
  load: 0.5,
  routeTime: 600,
  pickTime: { kind: 'exponential', mean: 5 },
  orderSize: { kind: 'shiftedPoisson', mean: 15 },
  demand: { kind: 'zones', zones },
};

const solver = await loadSolver();
let code = '';
try {
  // @ts-expect-error: the types know the sweep parameters
  solver.sweep(scenario, { parameter: 'speed', values: [] });
} catch (error) {
  if (error instanceof ScenarioError) code = error.code;
}
const file = new TextEncoder().encode('order,item\n1,a\n1,b\n2,a\n');
const { summary } = await fitOrders(file, { fileName: 'orders.csv' });
console.log(`${solver.solve(scenario).exhaustive.sojourn.toFixed(2)} ${code} ${summary.meanLines}`);
