import { productCount, type Model } from "../model/model";
import { formatCount } from "../model/wording";

/** A number in a sentence: enough digits to act on, and none that are only rounding. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(10)));
}

/** An amount of goods in a sentence, with thousands marks. */
export function amount(value: number): string {
  const rounded = Math.abs(value) >= 1 ? Math.round(value * 100) / 100 : Number(value.toPrecision(2));
  const [whole, part] = String(Math.abs(value) < 1e-9 ? 0 : rounded).split(".");
  return formatCount(Number(whole)) + (part ? `.${part}` : "");
}

/** A site, with the product where the model has several. */
export function slotName(model: Model, slot: number): string {
  const products = productCount(model);
  const site = model.sites.names[Math.floor(slot / products)];
  return products > 1 ? `${site} (${model.products[slot % products]})` : site;
}
