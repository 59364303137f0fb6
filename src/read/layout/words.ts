import type { Sense } from "../../model/problem";

// What headings and titles say. Words only name what shape has found, so a missing language costs little.

let latest = { text: "", words: "" };

/** Lower case without accents, with one space between words. A heading is asked many things in a row. */
export function plain(text: string): string {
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
  return new RegExp(`(?:^| )(${choices})(?= |$)`);
}

export function says(words: string): (text: string) => boolean {
  const pattern = anyOf(words);
  return (text) => pattern.test(plain(text));
}

export const saysSupply =
  says(`supply supplies capacity capacities cap throughput output availab* avail inventory stocks? on_hand production
  angebot* *kapazitat* *bestand vorrat verfugbar* offres? capacites? disponib* ofertas? capacidad* suministro offerta capacita
  aanbod capaciteit voorraad podaz запас* предложение *供应* *供給* *产量*`);
export const saysDemand = says(`demands? requirements? required reqd? needs? needed orders? ordered forecast
  *bedarf nachfrage demandes? besoins? demandas? necesidad* necessidade* procura domanda richiesta fabbisogno vraag behoefte
  popyt спрос потребност* *需求* *需要* *销量*`);
const saysTotal =
  says(`totals? subtotals? sums? shipped received sent delivered used slack unused unmet left remaining
  surplus average mean check lhs summe gesamt* insgesamt somme totaux suma totale[sn]? somma soma totaal razem итого всего *合计* *合計*`);
const saysSite = says(
  `depots? cent(?:er|re) points? nodes? sites? hubs? stores? station yard ltd inc gmbh co chain`,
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
  if (role === null || saysIfUsed(heading) || (saysShortage(heading) && headsRates(heading))) return null;
  const numbered = /^\p{L}+(?: ?\d{1,3}|[ \p{Ll}][A-Z])$/u.test(heading);
  if (numbered || (saysSite(heading) && !saysLimit(heading)) || (role !== "total" && headsRates(heading)))
    return null;
  return role !== "total" && saysLeftOver(heading) ? "total" : role;
}

const saysLeftOver = says("used unused unmet met left remaining slack surplus shipped received utili[sz]*");
export const saysIfUsed = says(
  `(?:if|when|once|where)_(?:used|open*|chosen|selected|active|running|any|shipped) min(?:imum)?_(?:orders?|lot|batch|run|shipment_size)
  moq mindest(?:bestell|los)*`,
);
export const saysShortage = says(
  "short shortages? shortfalls? unmet unserved unfilled undelivered unsatisfied stock_?outs? backorders? lost_sales? penalt* fehlmenge* penurie",
);
export const saysFixed = says(
  `fixed fix opening set_?up start_?up rent rental lease overheads? investment capex construction building activation
  to_(?:open|build) if_(?:open*|used) fixkosten eroffnung* fixes? fijos? fixos? fiss[oi] vaste *固定*`,
);
export const saysMinimum = says(
  "min minimum minimal least lower_(?:bounds?|limits?) committed commitments? guaranteed contracted mandatory take_or_pay mindest* minim[oa]",
);
export const saysProduct = says(
  "products? commodity commodities items? skus? articles? goods materials? grades? produkte? artikel produits? productos? produtos? prodott[oi]",
);
export const saysMode = says(
  "modes? carriers? hauliers? vehicles? transporters? forwarders? service via spediteur verkehrsmittel transporteur transportista",
);
const VEHICLES = anyOf(
  `(?:carrier|haulier|mode)_[^_]{1,2} trucks? lorry lorries road rail railway train air plane sea ocean ships? vessels? barges? boats?
  pipeline van drone courier intermodal ftl ltl lkw bahn schiff camion`.replace("[^_]", "\\w"),
);

/** The way of shipping that a title names, as it is typed: "Rail" in "Cost by Rail". */
export function modeNamed(title: string): string | undefined {
  const words = VEHICLES.exec(plain(title.replace(/\bper \w+/i, "")))?.[1];
  return words && (new RegExp(`\\b${words.replace(" ", ".")}\\b`, "i").exec(title)?.[0] ?? words);
}

/** A title without a name that stands in it, and without the words and brackets that tied the name in. */
export function withoutName(title: string, name: string): string {
  const at = title.toLowerCase().lastIndexOf(name.toLowerCase());
  if (at < 0) return title;
  const rest = `${title.slice(0, at).replace(/\b(?:by|via|for|of) $/i, "")} ${title.slice(at + name.length)}`;
  const tidy = trimmed(rest);
  return tidy.charAt(0).toUpperCase() + tidy.slice(1);
}

/** What a heading says beside "supply" or "demand": "Demand for cider (t)" leaves "cider". */
export function withoutAmountWords(heading: string): string {
  const words = heading.replace(/\(.*\)/, (inside) =>
    amountsOnly(heading.replace(inside, "")) && !saysUnit(inside) ? ` ${inside.slice(1, -1)}` : "",
  );
  return trimmed(
    words
      .split(/\s+/)
      .filter((word) => !amountsOnly(word))
      .join(" "),
  );
}

const saysUnit = says("t tons? tonnes kg units? pallets? cases? pcs l m3 per");

function amountsOnly(text: string): boolean {
  return text
    .trim()
    .split(/\s+/)
    .every((word) => saysSupply(word) || saysDemand(word) || /^(?:of|for)$/i.test(word));
}

export const saysCoordinate = (heading: string): boolean => /^[xy](?:[ -]?coord\w*)?$/i.test(heading);

function trimmed(text: string): string {
  return text
    .replace(/\(\s*\)|\[\s*\]/, "")
    .replace(/^[\s,:_–—-]+|[\s,:_–—-]+$/g, "")
    .replace(/\s+/g, " ");
}

/** Whether a name stands in a title as whole words. */
export function mentions(title: string, name: string): boolean {
  const words = plain(name);
  return words !== "" && ` ${plain(title)} `.includes(` ${words} `);
}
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

/** Whether a heading says "from" or "to" outright. */
export function saysEnd(heading: string): boolean {
  return saysFrom(heading) !== saysTo(heading);
}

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

const saysIncome =
  says(`profits? profitability revenues? margin margins$ margins_(?:per|by|in) income earnings benefits? contribution netback *gewinn* erlos* umsatz deckungsbeitrag
  benefices? recettes? beneficios? ganancias? ingresos? lucros? receitas? profitt[oi] ricav[oi] winst прибыль *利润* *利益*`);
const saysMerit = says("reliability satisfaction maximi[sz]*");
const saysExpense =
  says(`costs? prices? freight tariffs? fares? fees? charges? surcharges? expenses? tolls? duty duties haulage penalty penalties
  eur euros? usd dollars? gbp *kosten* *preis* fracht* couts? prix costos? costes? custos? costi стоимость *成本* *运费* *費用*`);
const saysHarm = says(
  "rates? fuel risks? delays? damage spoilage deterioration wear safety waste energy noise minimi[sz]* objectives? z_?\\d",
);
export const saysPrice = says(
  "prices? revenues? income selling *preis* erlos* prix precios? prezz[oi] precos?",
);

const MEASURES = {
  emissions: says("co_?2e? carbon emissions? ghg emissionen"),
  money: (title: string) => saysExpense(title) || saysIncome(title) || /[$€£¥₹]/.test(title),
  time: says("times? hours? hrs days? minutes duration transit *zeit dauer temps duree tiempo"),
  distance: says("distances? km kilomet* miles? mileage entfernung distancia"),
  any: says("rates?"),
};

export type Dimension = "emissions" | "money" | "time" | "distance";

/** What a title measures, where it says. "Carbon cost" is money, and a bare "Rate" is too. */
export function dimensionOf(title: string): Dimension | null {
  for (const text of [withoutUnits(title), title]) {
    const dimension = (["money", "emissions", "time", "distance"] as const).find((each) =>
      MEASURES[each](text),
    );
    if (dimension) return dimension;
  }
  return MEASURES.any(title) && !saysHarm(title.replace(/rates?/i, "")) ? "money" : null;
}

const saysLeast = says("minimi[sz]* lost forgone");
const saysMost = says("max maximum");

/** Whether a title names something that is paid or earned on a lane. */
export function saysCost(title: string): boolean {
  const { emissions, time, distance } = MEASURES;
  return [saysExpense, saysIncome, saysHarm, saysMerit, saysPerUnit, emissions, time, distance].some((test) =>
    test(title),
  );
}

/** "Max" asks for the most only as a verb: "Max transit days" is a time like any other. */
export function proposedSense(title: string): Sense {
  const isMerit = saysMerit(title) && (/maximi[sz]/i.test(title) || !(saysExpense(title) || saysHarm(title)));
  const isVerb = /\(max\w*\)/i.test(title) || (saysMost(title) && !saysCost(title));
  return (saysIncome(title) || isMerit || isVerb) && !saysLeast(title) ? "max" : "min";
}

export const saysService = says(
  "on_time otif service fill_rate punctual* reliab* quality satisf* punktlich*",
);
const saysPercent = says("percent percentage pct share on_time otif fill_rate prozent");

/** Whether a heading speaks of a percentage, and does not ask to have it minimised or maximised. */
export function saysShare(title: string): boolean {
  return (title.includes("%") || saysPercent(title)) && !saysAim(title);
}

export function saysAim(title: string): boolean {
  return /m(?:ax|in)imi[sz]|\(m(?:ax|in)\)/i.test(title);
}

/** Figures that people keep beside their rates, and seldom mean to minimise. */
export const saysAside = says(
  "scores? ratings? rank* audit priority version revision count staff employees headcount age floor_area population last_(?:year|month|week) previous built founded",
);
export const saysComponent = says(
  "handling tolls? surcharges? fuel duty duties tariffs? insurance loading unloading production packaging purchase",
);
export const saysLeg = says("inbound outbound collection delivery trunk last_mile leg stage from to");
export const saysPast = says("current actual last previous prior historic* old baseline");

/** The scale and the unit of weight that a heading states, as far as it does: "thousands" in "Fixed cost ($000)". */
export function unitsOf(heading: string): { scale: string; weight?: string } {
  const text = heading.toLowerCase();
  const isMillions = /million|\bmn?[$€£]|[$€£] ?mn?\b|\bmio\b|000,000/.test(text);
  const isThousands = /thousand|000|\bk[$€£]|[$€£] ?k\b|\(k\)/.test(text);
  const weight = /\b(?:(kg)|(lbs?)|(t|tons?|tonnes?))\b/.exec(text);
  return {
    scale: isMillions ? "millions" : isThousands ? "thousands" : "",
    ...(weight && { weight: weight[1] ? "kg" : weight[2] ? "lb" : "tons" }),
  };
}

export const saysBound = says(
  "min minimum minimal least max maximum maximal most upper lower mindest* hochst*",
);
export const saysPenalty = says(
  "penalt* storage holding idle unused surplus excess salvage disposal closing closure",
);
const saysVariable = says(
  "unit variable var handling production manufactur* making processing purchase labou?r materials? each throughput stuck* variabl*",
);

export function saysUnitCost(title: string): boolean {
  return (
    saysVariable(title) ||
    saysPerUnit(title) ||
    saysPrice(title) ||
    /\/ ?(?:t|kg|unit|ton\w*|pallet|case)\b/i.test(title)
  );
}

const saysLimit = says(
  "capacity capacities caps? limits? throughput upper_bounds? at_most ^most$ *kapazitat* capacites? capacidad* capacita capaciteit",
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
export const saysPerUnit = says(
  "per_(?:units?|t|tons?|tonnes?|items?|shipments?|trucks?|pallets?|cases?|crates?|box|kg|lb|lit(?:re|er))",
);

const saysAmount = says("plans? planned amounts? units volume ship *plan");

/** A looser test than `saysShipments`: such words also stand in the title of a whole sheet. */
export function hintsAtPlan(title: string): boolean {
  return saysShipments(title) || saysAmount(title);
}

export const saysIdentifier = says(
  "id ids no nr # number index code zip postcode ref year lat lon lng latitude longitude",
);
export const saysOrder = says(
  "orders? po so dates? invoice booking shipment delivery auftrag* datum commande",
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
    const words = pattern.exec(plain(title))?.[1];
    if (!words) continue;
    const asTyped = new RegExp(`(^|\\P{L})${words.replace(" ", ".?")}(?![a-z])|${words}$`, "iu");
    return {
      level,
      stem: trimmed(title.replace(asTyped, "$1").replace(/\b(?:estimates?|values?|case)\b/i, "")),
    };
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
    saysFixed(title) ||
    saysMinimum(title) ||
    saysShipments(title) ||
    !!chanceNamed(title) ||
    !!levelNamed(title)
  );
}

/** Whether a label beside a lone number may well state a rule. */
export const saysRule = says(
  "max* min* most least limit* budget must only exactly constraints? bounds? requirements? capacity cap target",
);
