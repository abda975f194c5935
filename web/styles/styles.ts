import { unsafeCSS } from 'lit';
import { themeCss } from '../charts/theme.ts';

// In the order of their names, from general to specific.
const sheets = import.meta.glob<string>('./*.css', {
  query: '?inline',
  import: 'default',
  eager: true,
});

export const styles = unsafeCSS([themeCss, ...Object.values(sheets)].join('\n'));
