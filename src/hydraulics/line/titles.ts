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
    ["holes", /^(no|number) of holes$/],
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
    ["Le", /^(le|l e|leq|l eq|(eq|equiv|equivalent) (pipe )?(length|len)|aquivalente lange|longueur equivalente)$/],
    ["Le", /^(l|le|leq) d$/, "D"],
    [
      "dPrated",
      /^(d|δ|delta) ?p( ?(rated|quoted))?$|^((rated|quoted) )?(pressure (drop|loss))$|^(rated|quoted) (loss|dp)$|^(druckverlust|perte de charge)$/,
    ],
    ["Qrated", /^q ?rated$|^(rated|design) flow( rate)?$/],
    ["holes", /^holes$/],
    ["seat", /^seat( (bore|size|dia|diam|diameter))?$/],
    ["angleIn", /^angle ?in$|^inlet angle$/],
    ["angleOut", /^angle ?out$|^outlet angle$/],
    ["correlation", /^correlation$/],
    ["form", /^form$/],
    ["FL", /^f ?l$/],
    ["C", /^(hazen williams|hw)( c)?$/],
    ["tag", /^(tag (no|number)|(item|line) (no|number|tag)|ref|label|kennzeichen|repere|pos)$/],
  ],
  only: {
    ...{ seat: "essential", angleIn: "essential", angleOut: "essential", correlation: "essential", form: "essential" },
    ...{ holes: "essential", dPrated: "essential", Qrated: "essential" },
    ...{ Le: "dispensable", FL: "dispensable", type: "dispensable" },
  },
  unclear: [
    [
      /^(elevation|elev|el|height|level|z|h|static head|hohe|hauteur|altitude|cote)$/,
      'it may be a level or a rise: call it "dz" if it is the rise over each row',
    ],
    [/^(o ?d|outside diameter|outer diameter|wall|wall thickness|wt)$/, 'the bore comes from "d" alone'],
  ],
};
