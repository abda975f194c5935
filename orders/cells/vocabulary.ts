// Column names in English, Dutch, German, French and Spanish: lower case, without accents or spaces.
import { withoutAccents } from '#text/words.ts';
import { roles, type Role } from '../contract/types.ts';

const any = (words: string) => `(?:${words.trim().split(/\s+/).join('|')})`;

const idWord = any(
  'numbers? nummer numero num nbr nro nr no n id code codigo cod ref reference key',
);
const joinWord = any('de du del dela van s');
const affixes = `(?:${idWord}|${joinWord}){0,4}`;

/** The name is one of these words, give or take "number", "id" and the like. */
const exactly = (words: string) => new RegExp(`^${affixes}${any(words)}${affixes}$`);
/** Other words may come first, as in "WMS sales order no". */
const endingIn = (words: string) => new RegExp(`${any(words)}${affixes}$`);
const idOf = (words: string) =>
  new RegExp(`${any(words)}s?${idWord}$|^${idWord}${joinWord}?${any(words)}`);
const holding = (words: string) => new RegExp(any(words));

const orders =
  '(?<!b|re|rec)order ordre orden ord auftrag bestell?(?:ung|ing)? opdracht commande cde pedido';
const invoices =
  'invoice factuur rechnung facture factura transa[ck]tion transactie transaccion ticket receipt basket kassenbon';
const documents =
  'pick(?:ing)?list picklijst pickliste kommission shipment delivery lieferschein pakbon albaran beleg bon document so';
const items =
  'item arti[ck]el article articulo art produ[ck]t producto produit prod material matnr stock(?=code) part(?=n) teile? ean gtin upc barcode';
const quantities = 'quantity quantite cantidad qty qte qt cant aantal menge anzahl hoeveelheid';
const places =
  'location loc locatie lokatie lagerplatz stellplatz lagerfach platz fach bin slot emplacement ubicacion localizacion';
const dates =
  'date datum fecha timestamp zeitstempel horodatage createdat createdon created orderedat erstelltam';
const lineWords = 'line regel zeile ligne linea pos seq';

interface Vocabulary {
  /** From the surest down. */
  patterns: RegExp[];
  veto: RegExp;
}

const vocabularies: Record<Role, Vocabulary> = {
  order: {
    patterns: [
      exactly(`${orders} (?:sales|customer|pick|kunden|klant|verkoop)${any(orders)}`),
      idOf(orders),
      exactly(invoices),
      idOf(invoices),
      new RegExp(`^${any(documents)}s?${idWord}$|^${idWord}${joinWord}?${any(documents)}$`),
      exactly(
        'pick(?:ing)?list picklijst pickliste lieferschein pakbon albaran beleg bon salesdocument verkaufsbeleg vbeln aufnr tanum',
      ),
    ],
    veto: holding(
      `${lineWords.replace('line', '(?<!on)line')} item detail type status ${dates} ${quantities}`,
    ),
  },
  item: {
    patterns: [
      endingIn('sku'),
      exactly(items),
      idOf(items.replace(' art ', ' ')),
      endingIn('product'),
      exactly('reference referencia referentie referenz ref'),
      holding(
        `description descripcion omschrijving bezeichnung designation libelle ${any(items)}(?:name|naam|desc) (?:nom|nombre)${joinWord}?${any(items)}`,
      ),
    ],
    veto: holding(
      `(?:line|order)(?!.*(?:sku|product)$) categor group grupp type price preis prijs count ${quantities}`,
    ),
  },
  quantity: {
    patterns: [
      exactly(quantities),
      new RegExp(
        `^${any(quantities.replace(/ qt cant/, ''))}|${any(quantities.replace(/ qt cant/, ''))}$`,
      ),
      exactly('pcs pieces units unidades stuks stu?e?ck stk stuckzahl uds besteld ordered vsolm'),
    ],
    veto: holding('stock bestand voorraad onhand available aktion back return price'),
  },
  location: {
    patterns: [
      exactly(`${places} (?:pick(?:ing)?|storage|bin|lager|magazijn)${any(places)} pickface`),
      endingIn(
        'location locatie lagerplatz lagerort emplacement ubicacion(?:origen)? storagebin adressedepicking vlpla lgpla',
      ),
      exactly('aisle alley gang gasse allee pasillo rack shelf regal stelling'),
      exactly('zone zona (?:pick|walk|route)seq(?:uence)?'),
    ],
    veto: holding('^to customer ship deliver store(?!age) type destination'),
  },
  date: {
    patterns: [
      new RegExp(
        `(?=.*${any(`${dates} time zeit tijd`)}).*${any(`${orders} ${invoices} creat erstell eingang receiv aanmaak`)}`,
      ),
      exactly(`${dates} datetime datumtijd datumzeit fechahora dateheure day dag tag jour dia`),
      exactly('entered placed booked added adddate entrydate belegdatum documentdate'),
      new RegExp(`^(?!.*${any('ship deliver due liefer lever livraison entrega')}).*${any(dates)}`),
      holding(dates),
    ],
    veto: holding('birth geburt expir update modif'),
  },
  time: {
    patterns: [
      new RegExp(
        `(?=.*${any('time zeit tijd heure hora')}).*${any(`${orders} ${invoices} creat erstell`)}`,
      ),
      exactly('time uhrzeit zeit tijd tijdstip heure hora timeofday'),
    ],
    veto: holding('lead duration'),
  },
};

/** Above 0 if `name` suggests the role; the higher, the surer. */
export function nameScore(role: Role, name: string): number {
  // "Order 17" is a cell of data, not a name.
  if (name.length > 80 || /\d\s*$/.test(name)) return 0;
  const compact = withoutAccents(name)
    .replace(/\(.*\)|\[.*\]/g, '')
    .replace('#', 'no')
    .replace(/[^a-z]/g, '');
  const { patterns, veto } = vocabularies[role];
  const tier = veto.test(compact) ? -1 : patterns.findIndex((pattern) => pattern.test(compact));
  return tier < 0 ? 0 : 10 - tier;
}

export function rolesNamedIn(names: string[]): Set<Role> {
  return new Set(
    roles.filter((role) => names.slice(0, 500).some((name) => nameScore(role, name) > 0)),
  );
}
