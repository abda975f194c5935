// The route as a ring, clockwise from the depot at the top, in a box from −100 to 100.
import { svg } from 'lit';

export const ringBox = '-100 -100 200 200';

function onRing(place: number, radius: number): [number, number] {
  const angle = 2 * Math.PI * place;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

export const ringPoint = (place: number, radius: number): string =>
  onRing(place, radius)
    .map((value) => value.toFixed(1))
    .join(',');

export function ringWithPicker(radius: number, place: number) {
  return svg`<circle class="route" r=${radius}></circle>
    <rect class="depot" x="-5" y=${-radius - 5} width="10" height="10" rx="2"></rect>
    <text y=${18 - radius}>Depot</text>
    <g transform="rotate(${360 * place}) translate(0 ${-radius})" class="picker">
      <circle r="7"></circle><path d="M-2,-3.5L2.5,0L-2,3.5"></path>
    </g>`;
}
