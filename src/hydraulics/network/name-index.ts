import { closest, distance } from "fastest-levenshtein";
const loosely = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[‐-―−]/g, "-")
    .replace(/\s+/g, "");

/** Things by their names. Letter case and spaces count only where they tell two of them apart. */
export class NameIndex<Item> {
  private readonly exact = new Map<string, Item>();
  private loose?: Map<string, Item | undefined>;

  /** Gives the item that has the name already, if one has. */
  add(name: string, item: Item): Item | undefined {
    const earlier = this.exact.get(name);
    if (!earlier) this.exact.set(name, item);
    return earlier;
  }

  get(name: string): Item | undefined {
    if (this.exact.has(name)) return this.exact.get(name);
    if (!this.loose) {
      const loose = (this.loose = new Map());
      for (const [own, item] of this.exact) loose.set(loosely(own), loose.has(loosely(own)) ? undefined : item);
    }
    return this.loose.get(loosely(name));
  }

  /** A question that offers the name which this one may be a slip for, or "". */
  offer(name: string): string {
    const names = [...this.exact.keys()];
    const near = names.length && closest(name, names);
    return near && distance(loosely(name), loosely(near)) <= 2 && name.length > 2 ? `; is "${near}" meant?` : "";
  }
}
