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

/** Head and shoulders on a disc of radius 7. */
export const pickerFigure = svg`<circle r="7"></circle>
  <path class="person" d="M0,-4.8a2.1,2.1 0 1 0 0.01,0zM-3.9,4.2a3.9,4 0 0 1 7.8,0z"></path>`;

/** The picker stays upright, and an arrow ahead shows the way. */
export function ringWithPicker(radius: number, place: number) {
  return svg`<circle class="route" r=${radius}></circle>
    <rect class="depot" x="-5" y=${-radius - 5} width="10" height="10" rx="2"></rect>
    <text y=${18 - radius}>Depot</text>
    <g transform="rotate(${360 * place}) translate(0 ${-radius})" class="picker">
      <path d="M9,-2.5l4.5,3.7l-5.3,2.5z"></path>
      <g transform="rotate(${-360 * place})">${pickerFigure}</g>
    </g>`;
}
