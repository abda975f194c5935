import { MilkrunCalculator } from 'milkrun-calculator/element';

const calculator = document.createElement('milkrun-calculator');
calculator.scenario = { ...calculator.scenario, load: 0.5 };
calculator.addEventListener('milkrun-result', ({ detail }) => {
  // @ts-expect-error: the types know the result
  const unknown: unknown = detail.result?.speed;
  document.title = `${detail.result?.exhaustive.sojourn.toFixed(2)} ${calculator instanceof MilkrunCalculator} ${unknown}`;
});
document.body.append(calculator);
