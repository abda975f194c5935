// Words in headers and cells that say nothing of a column's role, but much about its rows.
import { withoutAccents } from '#text/words.ts';

/** In lower case, without accents, and with spaces between its words. */
const plain = (text: string) =>
  withoutAccents(text.slice(0, 100).replace(/(\p{Ll})(?=\p{Lu})/gu, '$1 '))
    .normalize()
    .replace(/[_\s]+/g, ' ');

const saying = (pattern: RegExp) => (text: string) => pattern.test(plain(text));

/** "GMT+2" is a local time. */
export const saysUtc = saying(/(\butc|utc\b|gmt\b|\bzulu\b)(?! ?[+−-] ?0?[1-9])/);

/** Places that each count their own orders. */
export const saysShop = saying(
  /\b(store|shop|till|outlet|branch|register|terminal|pos (id|no)|filiale?|kassa?e?|laden|winkel|butik|magasin|boutique|caisse|tienda|sucursal|caja|loja|caixa|negozio|cassa|sklep|kasa|prodejna)(id|no|nr|nummer|code|name)?\b|магазин|касса|门店|店铺|店舗/,
);
export const saysPicker = saying(
  /picker|operator|\buser|employee|scanner|mitarbeiter|kommissionierer/,
);
export const saysWarehouse = saying(
  /\b(warehouse|whse?|site|plant|werks?|depot|magazijn|entrepot|almacen|magazyn)( ?(id|no|nr|code|name))?$|склад|仓库|倉庫/,
);

/** Whole words only: Stornoway is a town, and void fill is packaging. */
export const saysCancelled = saying(
  /^(?!.*\b(not|non|nicht|partial\w*|teil\w*|request\w*)\b).*(\b(cancel+ed|voided|storniert|annulee?s?|(cancel|anul)ad[oa]|annullat[oa]|geannuleerd|anulowan[aeoy]|makulerad|annullere?t|zrusen[ao]?|iptal|dibatalkan)\b|отменен|取消|キャンセル|취소)|^(is )?(cancel|cancellation|void|storno|batal)\??$/,
);
/** As a header. A wholesale order's bare "Cancel date" is only the last day on which it may be shipped. */
export const saysCancellation = saying(
  /^(order )?(cancell?ation|cancel (?=reason|flag)|storno|void )/,
);
export const saysAmount = saying(
  /\b(qty|quantity|units|amount|fee|total|tax|discount|shipping)\b|menge|betrag/,
);
export const saysReason = saying(/reason|grund|motif|motivo|reden/);
export const saysYes = saying(
  /^(1|x|y|t|yes|true|j|ja|wahr|waar|sant|oui|vrai|si|sim|verdad(ero|eiro)|vero|tak|ano|evet|да|истина|是|はい|예)$/,
);
export const saysNone = saying(/^(no|not|none)\b|^0?$/);

export const saysFulfilment = saying(/fulfil|shipped by|versand ?durch/);
/** As the one who ships an order. With "Amazon Shipping", the seller still picks it. */
export const saysMarketplace = saying(
  /^(fulfil+(ed|ment) by )?(amazon( (eu|na|jp|fba))?|afn|fba|fbb|lvb|wfs|walmart|bol|marketplace)( fulfilled)?$/,
);
export const saysSeller = saying(
  /^(merchant|seller|mfn|fbm|verkaufer|handler|vendeur|vendedor|venditore|verkoper)$/,
);

/** As the place that goods come from. */
export const saysSupplier = saying(
  /^(partners?( locations)?\/)?(vendors|suppliers|lieferanten|fournisseurs|proveedores)$|inventory adjustment$/,
);
/** As a kind of movement, perhaps after its warehouse's name, or in a transfer's number. The numbers are SAP's. */
export const saysInbound = saying(
  /\/in\/|^(.*: )?(i|in|101|501|561|purchase( order| receipt)?|(goods )?receipts?|receive|receiving|incoming|inbound|put.?away|\w*eingang|einlagerung|inslag|receptions?|entrada|recebimento|entrata|przyjecie|приход|приемка|入库|入庫)$/,
);
export const saysOutbound = saying(
  /\/(out|pick)\/|^(o|out|201|261|601|sales?( order)?)$|\b(pick\w*|outgoing|outbound|issues?|ship(ping|ment)?|deliver(y|ies)|\w*ausgang|auslagerung|kommission\w*|uitslag|sortie|livraisons?|salida|saida|separacao|uscita|wydanie)\b|расход|отбор|出库|出庫/,
);
export const saysMovement = saying(
  /type|kind|direction|operation|movement|activity|transaction|\b(mvt|bwart|in.?out|typ|\w*art|tipo|richtung|vorgang|mouvement|movimento|movimiento)\b|тип|операция|类型|区分/,
);
