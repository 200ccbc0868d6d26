import { controlValve } from "../valve";

export default controlValve("Q");
