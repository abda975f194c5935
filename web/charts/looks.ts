import type { Policy } from '#solver/scenario.ts';
import type { Colour } from './theme.ts';

/** Corners around the origin, at a radius of about 1. */
export type Shape = readonly (readonly [number, number])[];

/** Scenarios differ in colour and shape, and policies in dashes: nothing differs by colour alone. */
export interface Look {
  colour: Colour;
  shape?: Shape;
  dash?: string;
  /** `dots` are points without a line; a `guide` is a thin line; a `block` is an area. */
  kind?: 'dots' | 'guide' | 'block';
  isHollow?: boolean;
  /** For a block of a colour scale, which the style sheet inverts in the dark. */
  shade?: string;
}

function polygon(corners: number, turn: number, radii: number[]): Shape {
  return Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * (i + turn)) / corners;
    const radius = radii[i % radii.length] ?? 1;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

export const circle = polygon(20, 0, [0.95]);

const pinShapes = [
  polygon(4, 0.5, [1.2]),
  polygon(3, 0, [1.3]),
  polygon(4, 0, [1.25]),
  polygon(3, 1.5, [1.3]),
  polygon(10, 0, [1.45, 0.65]),
  polygon(8, 1, [1.5, 0.5]),
];

const pinLook = (number: number): Look => ({
  colour: `series-${number}` as Colour,
  shape: pinShapes[number - 1],
});

/** Of the pins with these numbers, and then of the present scenario, which has the accent colour. */
export function scenarioLook(index: number, pinNumbers: number[]): Look {
  const number = pinNumbers[index];
  if (number) return pinLook(number);
  return pinNumbers.length === 0 ? { colour: 'accent' } : { colour: 'accent', shape: circle };
}

export const policyDash: Record<Policy, string | undefined> = {
  exhaustive: undefined,
  gated: '7 5',
};
