import PICTURES from "../generated/pictures.json";
import type { Picture } from "./sheet";

/** PNG, in base64. */
export const pngOf = ({ subject }: Picture): string => (PICTURES as Record<string, string>)[subject];
