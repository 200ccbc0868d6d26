export const UNVERIFIED = [
  "**Real Excel.** HC has never run in it. [Testing](testing.md) says what was run instead, and has the checklist for the first person who tries.",
  "**The Crane chart.** No public table of it was found, so `ORIFICE_CRANE` uses an approximation unless it is given a reading. Above Re1 = 10⁴ that is within 0.51 % of the four Crane values that were found. Below 10⁴ no reading could be checked, and the check calls C an estimate, good to about ±20 % in dP. The approximation was fitted to the CFD results of Hollingshead (2011), from which it differs by 1.2 % rms and 2.9 % at worst, and to the curve of Wu, Burton and Schoenau (2002).",
  "**The bevel.** One source prints +0.42 in its K0, where HC has −0.42. The published values at 5° and 45° are the only evidence.",
  "**The books.** Rennels and Hudson's equations and their numbers come through the HydrauCalc model sheets, the fluids library and Pipe Flow Expert's verification cases. The book was not opened, nor were ISO 5167-2 and Crane TP-410. Chapter and clause numbers are pointers for a checker who has them.",
  "**Branches that were only recomputed,** with no published value or other program behind them: a rounded orifice or contraction with r above the bore, a thick orifice longer than 1.4 bores, the straight line for f between Re 2000 and 4000, C held at ReMin, and the uncertainty uC.",
  "**Cavitation.** The ISO plate's vena contracta follows Deltares' WANDA, and was only recomputed. A line applies Bernoulli's equation to each orifice's jet. Both find where the mean pressure reaches pv; real cavitation begins earlier.",
  "**Glycols and seawater** were checked against no program or table, only recomputed from the published coefficients.",
];

export const UNNOTICED =
  "The numbers that go unnoticed change no calculated value beyond rounding: starting guesses, estimates of cost, shortcuts that give the same value, guards that another one covers, a threshold between whole numbers, the margin for rounding at zero flow, and the wording of messages.";

export const KNOWN_DEVIATIONS = [
  "`ORIFICE_CRANE` without a chart reading gives C 0.51 % high in the HydrauCalc example, so dP is 1.0 % low.",
  "Crane's worked examples read f from a chart and use Crane's own K values, and differ by up to 2.5 %.",
  "`CONTRACTION_ROUND` steps by up to 0.82 % at r = d2, as published. fluids lacks the branch above that.",
  "`EXPANSION_CONE` takes the relative roughness on the smaller pipe, and fluids on the larger. For the comparison fluids is given the smaller pipe's friction factor.",
  "`PIPE` interpolates f between Re 2000 and 4000, where fluids jumps to Colebrook's value at 2040.",
  "`VALVE` works from the definition of Kv with water of 999.1 kg/m³. fluids rounds the constant, and is 0.02 % lower.",
  "`ORIFICE_ISO` holds C at ReMin below the standard's range. fluids goes on, and below Re 3700 adds terms that are not in the standard.",
  "`PIPE_ID` uses the metric tables, whose rounding makes a bore differ a little from the inch tables: 52.48 mm against 52.50 mm for NPS 2 schedule 40.",
  "`ORIFICE_BEVEL` misses the values in the next table. Those at β 0.6, 0.7 and 0.9 all come out within 0.0005 if d1/d0 is taken as 1.67, 1.42 and 1.11, so the source probably used those three-digit ratios. For the one at 45° no reason was found.",
];
