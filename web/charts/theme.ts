/** The colours that charts use, as [light, dark]. Curves follow Okabe and Ito's palette. */
const colours = {
  paper: ['#ffffff', '#1a1f26'],
  ink: ['#1b2430', '#e8ecf1'],
  muted: ['#566272', '#a3aebd'],
  rule: ['#dde2e9', '#333c48'],
  accent: ['#0b66b2', '#6cb4f5'],
  pale: ['#a9cbe8', '#3a5f82'],
  contrast: ['#bd4f00', '#ff9a52'],
  'pin-1': ['#007a58', '#3fcf9f'],
  'pin-2': ['#a8457f', '#e793c4'],
  'pin-3': ['#8a6800', '#e8cb4a'],
  'pin-4': ['#4a4f57', '#c5cad2'],
  'pin-5': ['#6b4fc9', '#b09cff'],
  'pin-6': ['#9c2f1c', '#f08f80'],
} as const;

export type Colour = keyof typeof colours;

export const paint = (colour: Colour): string => `var(--${colour})`;

const declarations = (scheme: 0 | 1) =>
  Object.entries(colours)
    .map(([name, values]) => `--${name}: ${values[scheme]};`)
    .join('');

export const themeCss = `:host { ${declarations(0)} }
@media screen { .dark { ${declarations(1)} } }`;

/** Replaces colour variables by their light values, for files that leave the page. */
export function withLightColours(css: string): string {
  return css.replace(/var\(--([\w-]+)\)/g, (whole, name: Colour) => colours[name]?.[0] ?? whole);
}
