export const RECORD = "test/fixtures/contract.json";
