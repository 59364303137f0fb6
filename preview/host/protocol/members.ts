import { GONE, IDENTITY, ITEMS } from "../api/context";
import { NotModelled, refuse } from "../errors";
import type { Action } from "./wire";

/** An object of the API. Its public members are exactly what the host knows of it. */
export type ApiObject = Record<string, unknown> & {
  [IDENTITY]?: () => object;
  [ITEMS]?: () => ApiObject[];
  [GONE]?: boolean;
};

function keyOf(object: ApiObject, name: string): string {
  if (object[GONE]) refuse("ItemNotFound");
  const key = name[0].toLowerCase() + name.slice(1);
  if (key in object && !(key in Object.prototype)) return key;
  throw new NotModelled(`the member "${key}"`);
}

export function getMember(object: ApiObject, name: string): unknown {
  return object[keyOf(object, name)];
}

export function setMember(object: ApiObject, name: string, value: unknown): void {
  if (!Reflect.set(object, keyOf(object, name), value)) throw new NotModelled(`setting "${name}"`);
}

export function callMember(object: ApiObject, name: string, values: unknown[]): unknown {
  const method = getMember(object, name) as (...values: unknown[]) => unknown;
  const extra = values.slice(method.length).some((value) => value !== null);
  if (extra) throw new NotModelled(`all the arguments of "${name}"`);
  return method.apply(object, values);
}

export function identity(object: ApiObject): object {
  return object[IDENTITY]?.() ?? {};
}

function load(object: ApiObject, paths: string[][], { Skip = 0, Top = Infinity } = {}): object {
  const loaded: Record<string, unknown> = { ...identity(object) };
  const items = object[ITEMS]?.();
  const own = items ? paths.filter(([name]) => name === "count") : paths;
  if (items) {
    const ofItems = paths
      .filter((path) => !own.includes(path))
      .map((path) => path.slice(path[0] === "items" ? 1 : 0));
    const named = ofItems.filter((path) => path.length > 0);
    loaded._Items = items.slice(Skip, Skip + Top).map((item) => load(item, named));
  }
  for (const name of new Set(own.map(([first]) => first))) {
    const member = getMember(object, name);
    const deeper = own.filter((path) => path[0] === name && path.length > 1).map((path) => path.slice(1));
    const isObject = typeof member === "object" && member !== null && !Array.isArray(member);
    loaded[name[0].toUpperCase() + name.slice(1)] = isObject ? load(member as ApiObject, deeper) : member;
  }
  return loaded;
}

/** Answers `load("name,format/font/bold")` or `load("items/name")`. */
export function query(object: ApiObject, info: Action["QueryInfo"]): object {
  const paths = (info?.Select ?? []).map((path) => path.split("/"));
  if (paths.length === 0 && !object[ITEMS]) throw new NotModelled("a load that names no properties");
  return load(object, paths, info);
}
