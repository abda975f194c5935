import { unsafeCSS } from 'lit';
import { themeCss } from '../charts/theme.ts';
import sheets from './all.css?inline';

export const styles = unsafeCSS(themeCss + sheets);
