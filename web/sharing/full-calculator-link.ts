import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { Lazy } from '../loading/lazy.ts';
import { inFull } from '../state/shown-parts.ts';
import { define, StateComponent } from '../ui/component.ts';
import { pageUrl } from '../ui/surroundings.ts';
import { whenLoaded } from '../ui/when-loaded.ts';
import { linkTo } from './link-to.ts';

const copyScript = new Lazy(() => import('../ui/copy-box.ts'));

/** Opens the same state with nothing hidden or locked. A sandbox may forbid that silently. */
@define('milkrun-full-link')
export class FullCalculatorLink extends StateComponent {
  @state() private isBlocked = false;

  override render() {
    const page = pageUrl();
    if (!page) return nothing;
    const link = linkTo(page, inFull(this.state));
    const follow = (event: Event) => {
      event.preventDefault();
      const opened = open(link, '_blank');
      if (opened) opened.opener = null;
      this.isBlocked = !opened;
    };
    return html`<a href=${link} target="_blank" @click=${follow}>Open full calculator</a> ${
        this.isBlocked
          ? html`<p>This page may not open a new tab. Copy the address into one:</p>
              ${whenLoaded(copyScript, () => copyScript.module?.copyBox('Address of the full calculator', link))}`
          : nothing
      }`;
  }
}
