// What people call the fittings. The lists are this project's own record of trade usage, and follow no standard.
import type { FittingType } from "./constants";

/** Besides a type's own name. Each list is parted by semicolons. */
export const OTHER_NAMES: Partial<Record<FittingType, string>> = {
  "gate valve": "GTV; sluice valve; wedge gate",
  "globe valve": "GLV; T-pattern globe",
  "Y globe valve": "oblique globe; angle seat valve; 45 angle valve",
  "angle valve": "angle globe",
  "full bore ball valve": "FB ball; FP ball",
  "reduced bore ball valve": "RB ball; RP ball; standard port ball valve",
  "plug valve": "plug cock; cock; PLV",
  "3-way plug run": "3-way plug through",
  "butterfly valve": "wafer butterfly; BFV; BFLY; centric butterfly; concentric butterfly; resilient seated butterfly",
  "double offset butterfly": "double eccentric butterfly; high performance butterfly; HPBV",
  "triple offset butterfly": "triple eccentric butterfly; TOV",
  "weir diaphragm valve": "dam diaphragm valve",
  "straight-through diaphragm valve": "straightway diaphragm valve",
  "swing check": "flap check",
  "clearway swing check": "straight swing check; full opening swing check",
  "lift check": "piston check; globe lift check",
  "angled lift check": "Y lift check; Y-pattern check; oblique lift check",
  "angle stop check": "angle SDNR",
  "hinged foot valve": "flap foot valve",
  "SR elbow": "1D elbow; flanged elbow; elbow r/d 1",
  "LR elbow": "1.5D elbow; elbow r/d 1.5",
  "threaded 45": "standard 45",
  "45 LR elbow": "BW 45; flanged 45",
  "2-weld mitre": "3-piece mitre",
  "3-weld mitre": "4-piece mitre",
  "close return": "threaded return",
  "tee run": "tee through; tee line; tee straight; tee straight through; tee in line; tee inline",
  "tee branch": "tee side; side outlet tee; tee as elbow",
  "welded tee run": "flanged tee run",
  "welded tee branch": "flanged tee branch",
  "stub-in branch": "stub-in; set-on branch",
  coupling: "union; threaded coupling; CPLG; threaded union",
};

/** Names that leave the type open, with the one that is taken. A row of a line is stored under the first name. */
export const OPEN_NAMES: [type: FittingType, names: string, takenAs: string][] = [
  ["full bore ball valve", "ball valve; BLV", "full bore"],
  ["weir diaphragm valve", "diaphragm valve; Saunders valve", "the weir type"],
  [
    "swing check",
    "check valve; reflux valve; one-way valve; CHV; CKV",
    "a swing check; a lift check loses six times as much",
  ],
  ["tilting disc check 15", "tilting disc check; TDCV", "having its disc at 15°"],
  ["globe stop check", "stop check; SDNR; screw-down non-return", "the globe pattern"],
  ["guided Y stop check", "Y stop check", "having a guided disc"],
  ["poppet foot valve", "foot valve; foot valve with strainer", "a poppet; a hinged disc loses a fifth as much"],
  ["threaded elbow", "standard elbow", "Crane's threaded elbow; if STD is the wall of a welded one, write LR elbow"],
  ["threaded elbow", "socket weld elbow; SW elbow", "a threaded elbow"],
  ["threaded elbow", "elbow", "a threaded 90° elbow; an LR elbow loses half as much"],
  ["LR elbow", "BW elbow", "an LR elbow"],
  ["threaded 45", "45 elbow", "threaded"],
  ["threaded 45", "socket weld 45; SW 45", "threaded"],
  ["1-weld mitre", "mitre 90", "90° with one weld"],
  ["close return", "return bend", "a close threaded return"],
  ["suction basket", "suction strainer", "an open basket on the pipe's end"],
];

const MAKERS_KV = "give the maker's Kv, or a K or a quoted loss dP";

/** Names that cannot be guessed, with what to ask. */
export const UNCLEAR_NAMES: [names: string, question: string][] = [
  ["tee; tee through branch", 'does the flow take the run or the branch? Write "tee run" or "tee branch"'],
  ["GV", "is that a gate or a globe valve?"],
  ["BV", "is that a ball or a butterfly valve?"],
  ["CV", "is that a check valve, or a control valve? For that, give its Kv or Cv"],
  ["PV; DV", "is that a plug, pressure, pinch, diaphragm or drain valve?"],
  [
    "valve; block valve; isolation valve; stop valve; shut-off valve; HV; MOV; XV",
    'which type is it, such as "gate valve"? Or give its Kv',
  ],
  [
    "bend; 90 bend; 45 bend; 2D bend; 3D bend; 5D bend; 2D elbow; 3D elbow; 5D elbow",
    'what is its r/d? ASME\'s 3D is r/d 3, and EN 10253\'s about 1.5. Write "LR elbow" or "bend r/d 3", or use BEND_ROUND with r',
  ],
  ["strainer; Y strainer; T strainer; basket strainer; duplex strainer; filter", MAKERS_KV],
  [
    "wafer check; dual plate check; ball check; nozzle check; spring check; knife gate; needle valve; pinch valve; control valve; balancing valve",
    `it is not in the tables: ${MAKERS_KV}`,
  ],
  ["wye; Y; lateral", "is that a junction or a strainer? For a junction use TEE_JOIN or TEE_SPLIT, and give its K"],
  ["reducer; swage", "use a contraction or an expansion, with both bores"],
];
