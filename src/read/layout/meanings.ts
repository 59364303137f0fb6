import { COLUMNS, type LaneRole, type SiteRole } from "../../model/column-registry";
import * as words from "./words";

/** Beside the roles, a heading may speak of sums or left-overs, of codes, or of a percentage. */
export type Meaning<Role> = Role | "total" | "code" | "share" | null;

function sureHeadings<Role extends string>(
  kinds: Record<Role, { label: string; headings: string[] }>,
): Map<string, Role> {
  return new Map(
    (Object.keys(kinds) as Role[]).flatMap((role) =>
      [role, kinds[role].label, ...kinds[role].headings].map((heading) => [words.plain(heading), role]),
    ),
  );
}

const SURE = { lanes: sureHeadings(COLUMNS.lanes), sites: sureHeadings(COLUMNS.sites) };

/** Whether a heading leaves no doubt of its role, so that nothing need be said of it. */
export function isPlain(of: keyof typeof SURE, heading: string): boolean {
  return (
    SURE[of].has(words.plain(heading).replace(/ costs?$/, "")) && !/^m(?:in|ax)(?:imum)?$/i.test(heading)
  );
}

const saysLatitude = words.says("lat latitude breite breitengrad latitud");
const saysLongitude = words.says("lon lng longitude lange langengrad longitud");
const saysSingle = words.says(
  "single_(?:sourc*|supplier) sole_sourc* one_(?:source|supplier|depot) no_split*",
);
const saysForced = words.says("must_(?:be_|stay_|remain_)?(?:open|close*) forced? keep_open status");
const saysLaneId = words.says("(?:lane|route|arc|leg|link|rate|contract)_(?:id|no|nr|number|code|ref*|#) id");

/** What lanes and sites have in common: charges and limits. */
function limitOrCharge(
  heading: string,
): Meaning<"fixed" | "minimumIfUsed" | "minimum" | "capacity" | "values"> {
  const isRate = words.headsRates(heading);
  if (words.saysShare(heading)) return "share";
  if (words.saysIfUsed(heading) && !isRate) return "minimumIfUsed";
  if (words.saysFixed(heading) && !words.saysPerUnit(heading) && (isRate || !words.marginRole(heading)))
    return "fixed";
  if (isRate) return "values";
  if (words.saysMinimum(heading)) return "minimum";
  return words.saysCapacity(heading) ? "capacity" : null;
}

/** What a heading says of a value for each lane. */
export function laneMeaning(heading: string): Meaning<LaneRole> {
  const sure = heading.includes("%") ? undefined : SURE.lanes.get(words.plain(heading));
  if (sure) return sure;
  if (words.chanceNamed(heading)) return "survival";
  const meaning = limitOrCharge(heading);
  if (meaning) return meaning;
  if (words.saysCost(heading) || words.dimensionOf(heading)) return "values";
  if (saysLaneId(heading) && words.endNamed(heading) === null) return "id";
  return words.saysIdentifier(heading) || words.endNamed(heading) !== null ? "code" : null;
}

/** What a heading says of a value for each site. */
export function siteMeaning(heading: string): Meaning<SiteRole> {
  const sure = heading.includes("%") ? undefined : SURE.sites.get(words.plain(heading));
  // Beside a tableau, "Production" is an amount.
  if (sure && !(sure === "values" && words.marginRole(heading))) return sure;
  if (saysLatitude(heading) !== saysLongitude(heading))
    return saysLatitude(heading) ? "latitude" : "longitude";
  if (saysSingle(heading)) return "singleSource";
  if (words.saysShortage(heading) && words.saysCost(heading) && !words.saysShare(heading)) return "shortage";
  const [amounts, meaning] = [words.marginRole(heading), limitOrCharge(heading)];
  if (words.saysSupply(heading) && words.saysDemand(heading) && meaning !== "values") return "net";
  if (meaning === "values" && words.dimensionOf(heading) === "time" && words.saysSupply(heading))
    return "supply";
  if (amounts === "total") return meaning === "fixed" ? meaning : amounts;
  if (amounts && /\b(?:no|nr|id|number|ref)\.?$|#$/i.test(heading)) return "code";
  if (amounts === "demand" && meaning !== "share") return "demand";
  if (meaning) return meaning;
  if (amounts) return amounts;
  if (saysForced(heading)) return "open";
  if (words.dimensionOf(heading) === "money") return "values";
  return words.saysIdentifier(heading) ? "code" : null;
}

/** Whether a heading is that of a cost or a limit, so that leaving its numbers out may well change the plan. */
export function isWeighty(heading: string): boolean {
  const meaning = siteMeaning(heading);
  if (meaning === "total") return words.saysCost(heading);
  return meaning !== null && !["code", "share", "latitude", "longitude"].includes(meaning);
}
