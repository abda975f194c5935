// A pin keeps its number, and with it its colour, while others come and go.
import { maxPins, type Pin, type State } from './state.ts';

type Pins = Pick<State, 'pins' | 'pinNumbers'>;

const firstNumbers = (length: number) => Array.from({ length }, (_, i) => i + 1);

export function numbersOfPins({ pins, pinNumbers }: Pins): number[] {
  const isUsable = pinNumbers?.length === pins.length && new Set(pinNumbers).size === pins.length;
  return isUsable ? pinNumbers : firstNumbers(pins.length);
}

const numbered = (pins: Pin[], numbers: number[]): Pins => ({
  pins,
  pinNumbers: numbers.every((number, i) => number === i + 1) ? null : numbers,
});

export function withPin(state: Pins, pin: Pin): Pins {
  const taken = numbersOfPins(state);
  const free = firstNumbers(maxPins).find((number) => !taken.includes(number)) ?? maxPins;
  return numbered([...state.pins, pin], [...taken, free]);
}

export const withoutPin = (state: Pins, index: number): Pins =>
  numbered(state.pins.toSpliced(index, 1), numbersOfPins(state).toSpliced(index, 1));
