import { tee } from "../tee";

export default tee(84, 194, [
  [95, 105],
  [108, 82],
]);
