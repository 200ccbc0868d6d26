// A line here puts a component in the library and the catalogue, and lets it be a row of a line.
export { bendMitre } from "./bends/bend-mitre";
export { bendRound } from "./bends/bend-round";
export { contractionCone } from "./transitions/contraction-cone";
export { contractionRound } from "./transitions/contraction-round";
export { contractionSharp } from "./transitions/contraction-sharp";
export { entranceProjecting } from "./ends/entrance-projecting";
export { entranceRound } from "./ends/entrance-round";
export { entranceSharp } from "./ends/entrance-sharp";
export { exitSharp } from "./ends/exit-sharp";
export { expansionCone } from "./transitions/expansion-cone";
export { expansionSharp } from "./transitions/expansion-sharp";
export { fitting } from "./piping/fitting";
export { orificeBevel } from "./orifices/orifice-bevel";
export { orificeCrane } from "./orifices/orifice-crane";
export { orificeIso } from "./orifices/orifice-iso";
export { orificeRound } from "./orifices/orifice-round";
export { orificeSharp } from "./orifices/orifice-sharp";
export { orificeThick } from "./orifices/orifice-thick";
export { pipe } from "./piping/pipe";
export { valve } from "./piping/valve";

export { equipment } from "./piping/equipment";
export { fittingNamed } from "./fittings/fitting-named";
export { meter } from "./meters/meter";
export { orificePerforated } from "./orifices/orifice-perforated";
export { pipeHw } from "./piping/pipe-hw";
