interface Primitive {
  /** Excel 2010's function that does the same. */
  excel: string;
  /** Its TeX, with # for what it is applied to. Without a # that follows in brackets. */
  tex: string;
}

/** The functions of `Math` that an equation may use. A row here is all that another one needs. */
export const PRIMITIVES = {
  abs: { excel: "ABS", tex: "\\lvert # \\rvert" },
  acos: { excel: "ACOS", tex: "\\arccos" },
  asin: { excel: "ASIN", tex: "\\arcsin" },
  atan: { excel: "ATAN", tex: "\\arctan" },
  cos: { excel: "COS", tex: "\\cos" },
  exp: { excel: "EXP", tex: "e^{#}" },
  floor: { excel: "INT", tex: "\\lfloor # \\rfloor" },
  log: { excel: "LN", tex: "\\ln" },
  log10: { excel: "LOG10", tex: "\\log_{10}" },
  max: { excel: "MAX", tex: "\\max" },
  min: { excel: "MIN", tex: "\\min" },
  sign: { excel: "SIGN", tex: "\\operatorname{sgn}" },
  sin: { excel: "SIN", tex: "\\sin" },
  sqrt: { excel: "SQRT", tex: "\\sqrt{#}" },
  tan: { excel: "TAN", tex: "\\tan" },
} satisfies Partial<Record<keyof Math, Primitive>>;

export type PrimitiveName = keyof typeof PRIMITIVES;

export const isPrimitive = (name: string): name is PrimitiveName => Object.hasOwn(PRIMITIVES, name);
