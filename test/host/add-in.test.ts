/// <reference types="jest" />
import { rmSync } from "node:fs";
import { loadAddIn, type AddIn } from "./add-in";
import { writeTinySite } from "./tiny-site";

describe.each([true, false])("an add-in with allowCustomDataForDataTypeAny %s", (allowCustomDataForDataTypeAny) => {
  let addIn: AddIn;
  beforeAll(async () => {
    const site = writeTinySite({ allowCustomDataForDataTypeAny });
    addIn = await loadAddIn(site);
    rmSync(site, { recursive: true });
  });
  afterAll(() => addIn.close());

  test("lists only the ids that were associated synchronously", () => {
    expect(addIn.associatedIds).toEqual(["ECHO", "SCALE", "FAIL"]);
  });

  test("gets its arguments shaped as declared", async () => {
    expect(await addIn.call("ECHO", [1])).toEqual([["[[[1]],null,[]]"]]);
    expect(await addIn.call("ECHO", [[[1, 2]], [[3]], 4, "a"])).toEqual([['[[[1,2]],3,[[[4]],[["a"]]]]']]);
    expect(await addIn.call("ECHO", [1, [[1, 2]]])).toEqual([[{ error: "#CALC!" }]]);
  });

  test("passes error cells in and out", async () => {
    expect(await addIn.call("SCALE", [[[1, { error: "#N/A" }]]])).toEqual([[2, { error: "#N/A" }]]);
    expect(await addIn.call("FAIL", [])).toEqual([[{ error: "#N/A", message: "no such thing" }]]);
  });

  test("finds the invocation object in an optional slot under stale metadata", async () => {
    expect(await addIn.callRaw("SCALE", [[[1]]])).toEqual([[null]]);
  });
});
