import { pumpedLine } from "../pump";

export default [...pumpedLine];
