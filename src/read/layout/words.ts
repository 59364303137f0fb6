import type { Sense } from "../../model/problem";

// What headings and titles say. Words only name what shape has found, so a missing language costs little.

let latest = { text: "", words: "" };

/** Lower case without accents, with one space between words. A heading is asked many things in a row. */
function plain(text: string): string {
  if (text === latest.text) return latest.words;
  const spaced = text.slice(0, 200).replace(/([a-z])([A-Z])/g, "$1 $2");
  const bare = /^[ -~]*$/.test(spaced) ? spaced : spaced.normalize("NFKD").replace(/\p{M}/gu, "");
  latest = {
    text,
    words: bare
      .toLowerCase()
      .replace(/[^\p{L}\p{N}#]+/gu, " ")
      .trim(),
  };
  return latest.words;
}

/** Matches any of the words, whole; `*` stands for the rest of a word, and `_` for a space. */
function anyOf(words: string): RegExp {
  const choices = words.trim().split(/\s+/).join("|").replaceAll("*", "[^ ]*").replaceAll("_", " ");
  return new RegExp(`(?<=^| )(?:${choices})(?= |$)`);
}

function says(words: string): (text: string) => boolean {
  const pattern = anyOf(words);
  return (text) => pattern.test(plain(text));
}

const saysSupply =
  says(`supply supplies capacity capacities cap output availab* avail inventory stocks? on_hand production
  angebot* *kapazitat* *bestand vorrat verfugbar* offres? capacites? disponib* ofertas? capacidad* suministro offerta capacita
  aanbod capaciteit voorraad podaz запас* предложение *供应* *供給* *产量*`);
const saysDemand = says(`demands? requirements? required reqd? needs? needed orders? ordered
  *bedarf nachfrage demandes? besoins? demandas? necesidad* necessidade* procura domanda richiesta fabbisogno vraag behoefte
  popyt спрос потребност* *需求* *需要* *销量*`);
const saysTotal =
  says(`totals? subtotals? sums? shipped received sent delivered used slack unused unmet left remaining
  surplus average mean check summe gesamt* insgesamt somme totaux suma totale[sn]? somma soma totaal razem итого всего *合计* *合計*`);
const saysSite = says(
  `depots? cent(?:er|re) points? nodes? sites? hubs? stores? station yard ltd inc gmbh co`,
);

/** "Demand per day" and "Capacity (hours)" speak of no cost. */
function withoutUnits(text: string): string {
  return text.slice(0, 200).replace(/[([/].*|\b(?:per|in|a) .*/i, "");
}

/** Whether a heading speaks of a cost or a profit, its units aside. */
export function headsRates(heading: string): boolean {
  return saysCost(withoutUnits(heading));
}

export type MarginRole = "supply" | "demand" | "total";

/** What a heading says that its row or column holds. "Supply 2" and "Demand centre" are the names of sites. */
export function marginRole(heading: string): MarginRole | null {
  const role = saysDemand(heading)
    ? "demand"
    : saysSupply(heading)
      ? "supply"
      : saysTotal(heading)
        ? "total"
        : null;
  if (role === null) return null;
  const numbered = /^\p{L}+(?: ?\d{1,3}|[ \p{Ll}][A-Z])$/u.test(heading);
  if (numbered || saysSite(heading) || (role !== "total" && headsRates(heading))) return null;
  return role !== "total" && saysLeftOver(heading) ? "total" : role;
}

const saysLeftOver = says("used unused unmet met left remaining slack surplus shipped received");
const saysFrom = says(
  `from origins? sources? src von quelle start de depuis origine desde origen origem da van откуда`,
);
const saysTo = says(
  `to destinations? dest dst sinks? nach ziel vers hacia hasta destinos? destinazione para naar куда`,
);
const saysSource = says(
  `plants? factory factories suppliers? mills? mines? farms? werke? usines? plantas? fabricas?`,
);
const saysDestination = says(`customers? clients? markets? stores? shops? retailers? kunden? clientes?`);

/** Which end of a lane a heading names: 0 the source, 1 the destination. */
export function endNamed(heading: string): 0 | 1 | null {
  const [from, to] = [saysFrom(heading), saysTo(heading)];
  if (from !== to) return from ? 0 : 1;
  const [source, destination] = [saysSource(heading), saysDestination(heading)];
  return from || source === destination ? null : source ? 0 : 1;
}

const FILLER = new RegExp(
  anyOf(`from to origins? sources? destinations? dest plants? factory factories suppliers? warehouses? depots? customers? markets?
    stores? regions? city cities sites? names? data inputs? table matrix von nach de vers a desde hacia i j
    (?:sheet|tabelle|feuil|feuille|hoja|foglio|planilha|blad|лист)_?\\d* \\d+`).source,
  "g",
);

/** Whether a text only points at the table's sites, as "From \ To" and "Sheet1" do, and so names nothing. */
export function isFiller(text: string): boolean {
  return plain(text).replace(FILLER, "").trim() === "";
}

const saysProfit =
  says(`profits? profitability revenues? margins? income earnings benefits? contribution reliability maximi[sz]*
  *gewinn* erlos* umsatz deckungsbeitrag benefices? recettes? beneficios? ganancias? ingresos? lucros? receitas? profitt[oi] ricav[oi]
  winst прибыль *利润* *利益*`);
const saysExpense =
  says(`costs? prices? rates? freight tariffs? fares? fees? charges? expenses? times? hours? days? minutes
  duration distances? km miles? mileage co_?2e? carbon emissions? fuel risks? penalty delays? damage spoilage deterioration minimi[sz]* *kosten* *preis* fracht* *zeit
  entfernung couts? prix temps costos? costes? tiempo distancia custos? costi стоимость *成本* *运费* *費用*`);
const saysLeast = says("minimi[sz]* lost forgone");
const saysMost = says("max maximum");

/** Whether a title names something that is paid or earned on a lane. */
export function saysCost(title: string): boolean {
  return saysExpense(title) || saysProfit(title) || saysPerUnit(title);
}

export function proposedSense(title: string): Sense {
  return (saysProfit(title) || saysMost(title)) && !saysLeast(title) ? "max" : "min";
}

const saysLimit = says(
  "capacity capacities caps? limits? upper_bounds? *kapazitat* capacites? capacidad* capacita capaciteit",
);
const saysLoad = says("loads? units flow tons? tonnes qty quantity volume amount shipments? trucks pallets");

export function saysCapacity(title: string): boolean {
  return (
    !headsRates(title) &&
    (saysLimit(title) || (saysMost(title) && (saysLoad(title) || !plain(title).includes(" "))))
  );
}

export const saysShipments =
  says(`shipments? shipped flows? quantity quantities qty allocations? assignments? decisions? variables
  solution deliveries delivered sent *mengen? losung quantites? cantidad* envios`);
const saysPerUnit = says("per_(?:units?|tons?|tonnes?|items?|shipments?|trucks?|pallets?|cases?|kg)");

const saysAmount = says("plans? planned amounts? units volume ship *plan");

/** A looser test than `saysShipments`: such words also stand in the title of a whole sheet. */
export function hintsAtPlan(title: string): boolean {
  return saysShipments(title) || saysAmount(title);
}

export const saysIdentifier = says(
  "id ids no nr # number index code zip postcode ref year lat lon lng latitude longitude",
);
export const saysRemark = says("notes? comments? remarks? units? bemerkung* hinweis remarques? notas?");
export const saysSwitch = says(
  "active enabled open allowed permitted feasible closed blocked forbidden aktiv",
);
export const saysSensitivity = says(
  "reduced_costs? shadow_prices? dual_(?:prices?|values?) duals reduzierte_kosten schattenpreis* couts?_reduits?",
);
export const saysTotalOnly = says("totals? sum summe gesamt*");

const CHANCE = anyOf(
  "ψ psi surviv* probabilit* prob chances? uberleben* *wahrscheinlichkeit survie supervivencia",
);
const saysLoss = says("loss lost spoil* damage* failure verlust* perte perdida");
const saysOtherEvent = says("delays? late lateness accidents? theft");

/** Which probability a title speaks of, if any. */
export function chanceNamed(title: string): "survival" | "loss" | null {
  if (!CHANCE.test(plain(title)) || saysOtherEvent(title)) return null;
  return saysLoss(title) ? "loss" : "survival";
}

export type Level = "low" | "likely" | "high";

const LEVELS: [Level, RegExp][] = [
  [
    "likely",
    anyOf(
      "most_likely likely likeliest mode modal mid middle medium expected typical normal base wahrscheinlich mittel probable moyen medio",
    ),
  ],
  ["low", anyOf("low lower lowest lo min minimum optimistic best_case best niedrig bas bajo minimo")],
  ["high", anyOf("high higher highest hi max maximum pessimistic worst_case worst hoch haut alto maximo")],
];

/** The level that a title names, and the title without it: "Freight (low)" is the low table of "Freight". */
export function levelNamed(title: string): { level: Level; stem: string } | null {
  for (const [level, pattern] of LEVELS) {
    const words = pattern.exec(plain(title))?.[0];
    if (!words) continue;
    const asTyped = new RegExp(`(?<!\\p{L})${words.replace(" ", ".?")}(?![a-z])|${words}$`, "iu");
    const stem = title
      .replace(asTyped, "")
      .replace(/\b(?:estimates?|values?|case)\b/i, "")
      .replace(/\(\s*\)|\[\s*\]/, "");
    return { level, stem: stem.replace(/^[\s,:_–—-]+|[\s,:_–—-]+$/g, "").replace(/\s+/g, " ") };
  }
  return null;
}

/** How many words two titles share, words for Ψ aside. */
export function sharedWords(a: string, b: string): number {
  const words = new Set(plain(a).split(" "));
  return plain(b)
    .split(" ")
    .filter((word) => words.has(word) && !CHANCE.test(word) && !/^(?:of|per|the|in|for|)$/.test(word)).length;
}

/** Whether a title says what its table is. */
export function isTelling(title: string): boolean {
  return (
    saysCost(title) ||
    saysCapacity(title) ||
    saysShipments(title) ||
    !!chanceNamed(title) ||
    !!levelNamed(title)
  );
}
