import { html, nothing, svg } from 'lit';
import { policyLook, scenarioLook } from '../../charts/looks.ts';
import { paint } from '../../charts/theme.ts';
import type { State } from '../../state/state.ts';
import type { Curves } from '../../worker/jobs/curves.ts';
import { isRefused } from '../../worker/protocol.ts';
import { shownMeans, shownPolicies } from './shown.ts';

const [width, height] = [72, 48];
/** The top of the picture, against the highest value halfway along. */
const headroom = 1.7;

function lines(state: State, { curves, values, domain: [from, to] }: Curves) {
  const [mean = 'sojourn'] = shownMeans(state);
  const tracks = curves.flatMap((curve, i) =>
    isRefused(curve)
      ? []
      : shownPolicies(state).map((policy) => ({
          policy,
          colour: policyLook(policy, scenarioLook(state.pins[i], curves.length > 1)).colour,
          ys: curve.points.map(({ result }) => result?.[policy][mean]),
        })),
  );
  const top = headroom * Math.max(...tracks.map(({ ys }) => ys[ys.length >> 1] ?? 0));
  return tracks.map(({ policy, colour, ys }) => {
    const points = values.flatMap((x, i) =>
      ys[i] ? [`${(width * (x - from)) / (to - from)},${height * (1 - ys[i] / top)}`] : [],
    );
    return svg`<polyline class=${policy} stroke=${paint(colour)} points=${points.join(' ')}></polyline>`;
  });
}

/** A state's curves in small, without axes. It is empty until they are known. */
export const thumbnail = (state: State, curves: Curves | undefined) =>
  html`<svg class="thumbnail" viewBox="0 0 ${width} ${height}" aria-hidden="true">
    ${curves ? lines(state, curves) : nothing}
  </svg>`;
