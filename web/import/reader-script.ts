// The entry of milkrun-orders.js, which the page loads only when someone imports a file.
import ImportWorker from './import-worker.ts?worker&inline';

window.milkrunImportWorker = ImportWorker;
