import { html, nothing } from 'lit';
import { presets, presetState, type Preset } from '../state/presets.ts';
import { curvesInput } from '../views/curves/shown.ts';
import { thumbnail } from '../views/curves/thumbnail.ts';
import { define, StateComponent } from '../ui/component.ts';
import { closeDialog } from '../ui/dialog.ts';
import { solverQuery } from '../worker/solver-lanes.ts';

const names = Object.keys(presets);
const groups = [...new Set(Object.values(presets).map(({ group }) => group))];

@define('milkrun-examples')
export class Examples extends StateComponent {
  readonly #curves = solverQuery(this, 'eachCurves');

  override willUpdate(): void {
    this.#curves.ask(this.lanes.means, names.map(presetState).map(curvesInput));
  }

  override render() {
    return groups.map((group) => {
      const members = Object.entries(presets).filter(([, preset]) => preset.group === group);
      return html`<h3>${group}</h3>
        <div class="examples">${members.map(([name, preset]) => this.#button(name, preset))}</div>`;
    });
  }

  #button(name: string, { title, figure, topic }: Preset) {
    const { hide, edit } = this.state;
    const open = () => {
      this.replace({ ...presetState(name), hide, edit }, `Opened “${title}”.`);
      closeDialog(this);
    };
    return html`<button aria-labelledby="${name}-title" aria-describedby=${name} @click=${open}>
      ${thumbnail(presetState(name), this.#curves.fresh?.[names.indexOf(name)])}
      <strong id="${name}-title">${title}</strong>
      <span class="hint" id=${name}>${figure ? `Figure ${figure}. ` : nothing}${topic}</span>
    </button>`;
  }
}
