// The titles that line lists have, in English, German and French.
import type { LooseTitles } from "../model/table";

export const LINE_TITLES: LooseTitles = {
  taken: [
    ["component", /^((component|fitting|item) )?type$|^(fitting|item|element|description|name|part)s?$/],
    [
      "component",
      /^(bauteil|komponente|typ|art|formstuck|armatur|bezeichnung|composant|designation|accessoire|singularite)$/,
    ],
    [
      "d",
      /^(pipe )?(i ?d|di|d i|(inside|inner|internal) (dia|diam|diameter)|bore|innendurchmesser|diametre interieur)$/,
    ],
    ["d", /^(pipe |line |inlet |nominal )?(size|dia|diam|diameter|ø)$|^(dn|nps|nb|durchmesser|nennweite|diametre)$/],
    ["d2", /^(outlet|downstream|reduced|to) (size|dia|diam|diameter|i ?d)$|^(size|dia|diameter|i ?d) ?2$/],
    ["d0", /^(orifice|hole|plate) (bore|size|dia|diam|diameter)$|^(bohrung|blendendurchmesser)$/],
    ["L", /^(pipe|straight|line|run) length$|^length of pipe$|^(len|lange|laenge|rohrlange|longueur)$/],
    ["roughness", /^(k|ks|e|eps|epsilon|(abs|absolute|pipe|wall) roughness|rauheit|rauhigkeit|rauigkeit|rugosite)$/],
    ["roughness", /^(pipe )?material$|^(werkstoff|materiau|matiere)$/],
    [
      "K",
      /^(k|ζ|zeta) ?(factor|value|each|wert)$|^(ζ|ξ|zeta|(minor )?(loss|resistance) coefficient( k)?|widerstandsbeiwert|coefficient k)$/,
    ],
    ["Kv", /^(kvs?|cv) ?(value|wert)$/],
    [
      "n",
      /^(qty|quantity|count) (ea|each|pcs)$|^(pcs|pieces|no off|off|no of \w+|number of \w+|anzahl|stuck|stk|menge|quantite|qte|nombre)$/,
    ],
    ["n", /^(no|nos|nr|number)$/],
    ["dz", /^(elevation|elev|height|level) (change|difference|diff|gain)$|^change (in|of) (elevation|height|level)$/],
    [
      "dz",
      /^(static )?lift$|^(delta|δ|d) ?(z|h|elev|elevation)$|^(hohendifferenz|hohenunterschied|denivele|denivelee|denivellation)$/,
    ],
    ["r", /^((bend|edge) )?radius$|^(rayon|biegeradius)$/],
    ["angle", /^(bend angle|winkel)$/],
    ["t", /^(plate thickness)$/],
    ["tag", /^(tag (no|number)|(item|line) (no|number|tag)|ref|label|kennzeichen|repere|pos|position)$/],
  ],
  unclear: [
    [
      /^(elevation|elev|el|height|level|z|h|static head|hohe|hauteur|altitude|cote)$/,
      'it may be a level or a rise: call it "dz" if it is the rise over each row',
    ],
    [/^(o ?d|outside diameter|outer diameter|wall|wall thickness|wt)$/, 'the bore comes from "d" alone'],
  ],
};
