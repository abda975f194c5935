// The entry of `milkrun-calculator/element`. Importing it defines <milkrun-calculator>.
import type { Result } from '../wasm/api/results.ts';
import type { Scenario } from '../wasm/api/scenario.ts';
import { MilkrunCalculator as Calculator } from './element/calculator.ts';

/** `result` is that of `solve`, or null under overload. */
export type MilkrunResultEvent = CustomEvent<{ scenario: Scenario; result: Result | null }>;

/** A student's answer to an exercise. `answer`, `expected` and `tolerance` are in `unit`. */
export type MilkrunCheckEvent = CustomEvent<{
  question: string;
  answer: number;
  expected: number;
  tolerance: number;
  unit: string;
  isRight: boolean;
}>;

/** The whole calculator. Its attributes are the link parameters, in kebab case. */
export interface MilkrunCalculator extends HTMLElement {
  /** A copy of the scenario on screen. Set it to load another. */
  scenario: Scenario;
}

export const MilkrunCalculator = (customElements.get('milkrun-calculator') ??
  Calculator) as new () => MilkrunCalculator;

declare global {
  interface HTMLElementTagNameMap {
    'milkrun-calculator': MilkrunCalculator;
  }
  interface GlobalEventHandlersEventMap {
    /** Bubbles whenever the scenario on screen has been solved. */
    'milkrun-result': MilkrunResultEvent;
    /** Bubbles whenever a student checks an answer. */
    'milkrun-check': MilkrunCheckEvent;
  }
}
