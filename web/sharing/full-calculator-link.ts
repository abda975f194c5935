import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { inFull } from '../state/shown-parts.ts';
import { define, StateComponent } from '../ui/component.ts';
import { copyBox } from '../ui/copy-box.ts';
import { pageUrl } from '../ui/surroundings.ts';
import { linkTo } from './link-to.ts';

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
              ${copyBox('Address of the full calculator', link)}`
          : nothing
      }`;
  }
}
