// Words in headers and cells that say nothing of a column's role, but much about its rows.
import { withoutAccents } from '#text/words.ts';

/** In lower case, without accents, and with spaces between its words. */
const plain = (text: string) =>
  withoutAccents(text.slice(0, 100).replace(/(\p{Ll})(?=\p{Lu})/gu, '$1 ')).replace(/[_\s]+/g, ' ');

const saying = (pattern: RegExp) => (text: string) => pattern.test(plain(text));

/** "GMT+2" is a local time. */
export const saysUtc = saying(/\b(utc|gmt|zulu)\b(?! ?[+−-] ?0?[1-9])/);

/** Places that each count their own orders. */
export const saysShop = saying(
  /\b(store|shop|till|outlet|branch|register|terminal|pos (id|no)|filiale?|kassa?e?|laden|winkel|butik|magasin|boutique|caisse|tienda|sucursal|caja|loja|caixa|negozio|cassa|sklep|kasa|prodejna)(id|no|nr|nummer|code|name)?\b|магазин|касса|门店|店铺|店舗/,
);
export const saysWarehouse = saying(
  /\b(warehouse|whse?|site|plant|werks?|depot|magazijn|entrepot|almacen|magazyn)( ?(id|no|nr|code|name))?$|склад|仓库|倉庫/,
);

export const saysCancelled = saying(
  /^(?!.*\b(not|non|nicht|partial\w*|teil\w*|request\w*)\b).*(\b(cancel|void(ed)?\b|storn|ann?ul[leao]|geannuleerd|makuler|zrusen|iptal)|отмен|取消|キャンセル)/,
);
/** A wholesale order's "Cancel date" is the last day on which it may be shipped. */
export const saysDeadline = saying(/\bcancel (date|by|after)\b/);
export const saysNo = saying(/^(0|n|no|f|nein|nee|non|nao|nie|ne|нет|否)$/);

export const saysFulfilment = saying(/fulfil|shipped by|versand ?(durch|kanal)|logisti/);
export const saysMarketplace = saying(
  /\b(amazon|afn|fba|fbb|lvb|wfs|walmart|bol|marketplace|drop ?ship\w*)\b/,
);

/** As the place that goods come from, or in a transfer's number. */
export const saysSupplier = saying(
  /\/in\/|^(partners?( locations)?\/)?(vendors|suppliers|lieferanten|fournisseurs|proveedores)$|inventory adjustment$/,
);
/** As a kind of movement. The numbers are SAP's. */
export const saysInbound = saying(
  /^(i|in|101|501|561|purchase)$|\b(receipts?|receiv\w+|incoming|inbound|put.?away|replen\w*|\w*eingang|einlager\w+|inslag|reception|entrada|recebimento|entrata|przyjecie)\b|приход|приемка|入库|入庫/,
);
export const saysOutbound = saying(
  /^(o|out|201|261|601|sale)$|\b(pick\w*|outgoing|outbound|issues?|ship\w*|deliver\w*|\w*ausgang|auslager\w+|kommission\w*|uitslag|sortie|livraison|salida|saida|separacao|uscita|wydanie)\b|расход|отбор|出库|出庫/,
);
export const saysMovement = saying(
  /type|kind|direction|operation|movement|activity|transaction|\b(mvt|bwart|in.?out|typ|\w*art|tipo|richtung|vorgang|mouvement|movimento|movimiento)\b|тип|операция|类型|区分/,
);
