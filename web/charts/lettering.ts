export const fontFamily =
  "system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

/** Of all text in a chart, in px. */
export const fontSize = 12.5;
export const lineHeight = 15;

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

export function textWidth(text: string): number {
  if (!ruler) {
    ruler = new OffscreenCanvas(1, 1).getContext('2d');
    if (ruler) ruler.font = `${fontSize}px ${fontFamily}`;
  }
  return ruler?.measureText(text).width ?? 0;
}

/** Breaks at spaces, which stay at the ends of their lines. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/(?<= )/)) {
    const longer = `${lines.at(-1)}${word}`;
    if (lines.length > 0 && textWidth(longer.trimEnd()) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
