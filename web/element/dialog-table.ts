import { Lazy } from '../loading/lazy.ts';

/** Each dialog's title, and the script that defines its content. */
export const dialogs = {
  examples: { title: 'Examples', script: new Lazy(() => import('./example-list.ts')) },
  import: { title: 'Import orders', script: new Lazy(() => import('../import/import-panel.ts')) },
  open: { title: 'Open scenario', script: new Lazy(() => import('../export/scenario-opener.ts')) },
  share: { title: 'Share', script: new Lazy(() => import('../sharing/share-panel.ts')) },
  export: { title: 'Export', script: new Lazy(() => import('../export/export-panel.ts')) },
  report: { title: 'Report', script: new Lazy(() => import('../export/report.ts')) },
};

export type DialogName = keyof typeof dialogs;
