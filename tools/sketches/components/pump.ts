import { callout, flow, passage } from "../draw";
import { pumpSymbol } from "../pump";

export default [passage("M8 51H232"), ...pumpSymbol([120, 65], 42), flow(), callout("speed", [186, 18], [152, 36])];
