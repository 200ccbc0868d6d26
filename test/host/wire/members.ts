import { NotImplemented } from "./excel-error";

/** Any object whose members carry the wire's PascalCase names. */
export type WireObject = Record<string, unknown>;

export const pascalCase = (name: string): string => name[0].toUpperCase() + name.slice(1);

function requireMember(object: WireObject, name: string): void {
  if (!(name in object)) throw new NotImplemented(`${object.constructor.name}.${name}`);
}

export function getMember(object: WireObject, name: string): unknown {
  requireMember(object, name);
  return object[name];
}

export function setMember(object: WireObject, name: string, value: unknown): void {
  requireMember(object, name);
  if (!Reflect.set(object, name, value)) throw new NotImplemented(`setting ${object.constructor.name}.${name}`);
}

export function callMember(object: WireObject, name: string, args: unknown[]): unknown {
  return (getMember(object, name) as (...args: unknown[]) => unknown).apply(object, args);
}

/** Answers `load` for paths such as "protection/protected". A collection applies them to each of its `_Items`. */
export function loadMembers(object: WireObject | null, paths: string[]): WireObject | null {
  if (object === null) return null;
  if ("_Items" in object) return { _Items: (object._Items as WireObject[]).map((item) => loadMembers(item, paths)) };
  const loaded: WireObject = "Id" in object ? { Id: object.Id } : {};
  const split = paths.filter((path) => path !== "isNullObject").map((path) => path.split("/"));
  for (const name of new Set(split.map(([head]) => head))) {
    const value = getMember(object, pascalCase(name));
    const below = split.filter(([head, next]) => head === name && next).map((parts) => parts.slice(1).join("/"));
    loaded[pascalCase(name)] = below.length > 0 ? loadMembers(value as WireObject | null, below) : value;
  }
  return loaded;
}
