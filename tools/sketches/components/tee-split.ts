import { tee } from "../tee";

export default tee(156, 14, [
  [132, 82],
  [145, 105],
]);
