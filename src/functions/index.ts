// The entry of functions.js. The build appends to each wrapper's file the calls that associate its functions.
import "./wrappers/bends";
import "./wrappers/diameter-changes";
import "./wrappers/entrances-and-exits";
import "./wrappers/iso-plates";
import "./wrappers/lines";
import "./wrappers/liquids";
import "./wrappers/orifices";
import "./wrappers/pipes";
import "./wrappers/solve";
