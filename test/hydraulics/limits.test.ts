import * as library from "../../src/hydraulics";
import { LIMITS, verdictOf } from "../cases/limits";

test.each([...new Set(LIMITS.map(({ call }) => call))])("%s warns and refuses at its limits", (name) => {
  const misses = LIMITS.filter(({ call }) => call === name)
    .map((item) => ({ ...item, got: verdictOf(library, item) }))
    .filter(({ got, expected }) => JSON.stringify(got) !== JSON.stringify(expected));
  expect(misses).toEqual([]);
});
