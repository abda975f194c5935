import { html } from 'lit';
import { presets, presetState, type Preset } from '../state/presets.ts';
import { define, StateComponent } from '../ui/component.ts';
import { closeDialog } from '../ui/dialog.ts';

const groups = [...new Set(Object.values(presets).map(({ group }) => group))];

@define('milkrun-examples')
export class Examples extends StateComponent {
  override render() {
    return groups.map((group) => {
      const members = Object.entries(presets).filter(([, preset]) => preset.group === group);
      return html`<h3>${group}</h3>
        <div class="examples">${members.map(([name, preset]) => this.#button(name, preset))}</div>`;
    });
  }

  #button(name: string, { title }: Preset) {
    const { hide, edit } = this.state;
    const open = () => {
      this.replace({ ...presetState(name), hide, edit }, `Opened “${title}”.`);
      closeDialog(this);
    };
    return html`<button @click=${open}>${title}</button>`;
  }
}
