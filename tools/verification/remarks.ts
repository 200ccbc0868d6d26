export const UNVERIFIED = [
  "**Real Excel.** HC has never run in it. [Testing](testing.md) says what was run instead, and has the checklist for the first person who tries.",
  "**The Crane chart.** No public table of it was found, so `ORIFICE_CRANE` uses an approximation unless it is given a reading. Above Re1 = 10⁴ that is within 0.51 % of the four Crane values that were found. Below 10⁴ no reading could be checked, and the check calls C an estimate, good to about ±20 % in dP. The approximation was fitted to the CFD results of Hollingshead (2011), from which it differs by 1.2 % rms and 2.9 % at worst, and to the curve of Wu, Burton and Schoenau (2002).",
  "**The bevel.** One source prints +0.42 in its K0, where HC has −0.42. The published values at 5° and 45° are the only evidence.",
  "**The books.** Rennels and Hudson's equations and their numbers come through the HydrauCalc model sheets, the fluids library and Pipe Flow Expert's verification cases. The book was not opened, nor were ISO 5167-2 and Crane TP-410. Chapter and clause numbers are pointers for a checker who has them.",
  "**Branches that were only recomputed,** with no published value or other program behind them: a rounded orifice or contraction with r above the bore, a thick orifice longer than 1.4 bores, the straight line for f between Re 2000 and 4000, C held at ReMin, and the uncertainty uC.",
  "**Cavitation.** The ISO plate's vena contracta follows Deltares' WANDA, and was only recomputed. The levels of a thin plate come from a third party's fit of D. S. Miller's chart, which was not opened; the effect of size is HC's own fit, and that of pressure rests on that party alone. The limit of choking is HC's own model. All are estimates to about 15 %. For other shapes HC warns once the jet uses half of p1 − pv, which is its own rule.",
  "**Plates in series** are HC's own design method, and no published train was found to check it against. It was recomputed, and a test puts its bores into `LINE`.",
  "**A venturi's permanent loss** is HC's own estimate. It gives 7 to 23 % of the differential, where the standard's figure, as fluids digitises it, spans 4 to 16 %. The eccentric plate, and the loss of the cone and the wedge, rest on fluids alone.",
  "**Named fittings.** Crane's, Darby's and Hooper's constants come through fluids and reprints. The joining of Crane's K to the laminar term is HC's own, as are the fits for couplings and baskets and the list of names. The reference marks the constants that were found in only one source.",
  "**Tees.** The branch that splits at 90° has no published check, and the run that joins between 60° and 90° is HC's own straight line.",
  "**Pumps and networks.** No published problem has a control valve, an emitter or a balancing plate: tests hold the first two to EPANET 2.3.5 and to their own rules on random plants, and put the plates back into the network. What a one-way shape loses backwards is HC's own assumption. The margin of NPSH and the preferred region come from summaries of ANSI/HI 9.6.1 and 9.6.3, and NPSHr at another speed was not checked.",
  "**Gases.** The thin and the thick restriction orifice are HC's own joining of published parts. The thin one is compared with Perry and Bragg for air in a wide pipe, and the thick one with no measurement. The viscosity of a gas other than steam is an estimate, compared here only at low pressure. GERG-2008 is compared with NIST's one test, and HC finds no dew point.",
  "**Perforated plates** are HC's own use of the thick orifice. No measured case was checked.",
  "**Pipe tables** other than ASME's and PVC's were checked against no program. The largest ISO 4427 walls follow the standard's rule, and were seen in no table.",
  "**The densities and viscosities of glycols and seawater** were only recomputed from the published coefficients. The vapour pressure of propylene glycol, and the viscosities of ethanol and glycerol, were checked against no measurement.",
];

export const UNNOTICED =
  "The numbers that go unnoticed change no calculated value beyond rounding: starting guesses, estimates of cost, shortcuts that give the same value, guards that another one covers, a threshold between whole numbers, the margin for rounding at zero flow, and the wording of messages. It has not been run on the named fittings, tees, meters, valve sizing, limits of cavitation, brines, oils and the tables of other pipes and materials. Some of their limits and table entries have no case.";

export const KNOWN_DEVIATIONS = [
  "`ORIFICE_CRANE` without a chart reading gives C 0.51 % high in the HydrauCalc example, so dP is 1.0 % low.",
  "Crane's worked examples read f from a chart, often use the fT of editions before 2009, and add no laminar term. Its lines differ by up to 5.6 %. No reason was found for the gaps in examples 7.4 and 7.12.",
  "`FITTING_NAMED` takes fT from Crane's formula, and fluids from a fit of its own, so fluids is given HC's. For the reduced seat of a globe or angle valve fluids has (1 − β)² in place of 1 − β², against Crane's example 7.10, and is no check. HC takes Darby's D as the bore, which moves K by up to 5 % from the nominal size's.",
  "The tees use 2·cos θ, which Crane and fluids round for a tee that joins. From 60° up they have another equation for a branch that splits, which gives up to 40 % more.",
  "`ORIFICE_PERFORATED` is compared with Blevins' table, which is another source and not the same equation.",
  "`METER`: fluids 1.0.22 has 0.198 for 0.196 in the venturi nozzle's C, against the standard's table, and is no check for it, nor for the flow through a cone or a wedge.",
  "`VALVE_KV` takes Fp at the Kv that it finds. fluids stops iterating within 1 %, and Fisher's examples take it at a trial or a rated Cv.",
  "`GAS_PIPE` is isothermal. Crane's chart and its example 7-20 are adiabatic, and pass up to 4.3 % more. Its 7-16 is read from a table.",
  "`GAS_VALVE_KV` takes Y from xTP, where the IEC's example keeps that from xT. Fisher's steam valve takes Fp at the rated Cv of 236, and HC at the one that it finds.",
  "`CONTRACTION_ROUND` steps by up to 0.82 % at r = d2, as published. fluids lacks the branch above that.",
  "`EXPANSION_CONE` takes the relative roughness on the smaller pipe, and fluids on the larger. For the comparison fluids is given the smaller pipe's friction factor.",
  "`PIPE` interpolates f between Re 2000 and 4000, where fluids jumps to Colebrook's value at 2040.",
  "`VALVE` works from the definition of Kv with water of 999.1 kg/m³. fluids rounds the constant, and is 0.02 % lower.",
  "`ORIFICE_ISO` holds C at ReMin below the standard's range. fluids goes on, and below Re 3700 adds terms that are not in the standard.",
  "`PIPE_ID` uses the metric tables, whose rounding makes a bore differ a little from the inch tables: 52.48 mm against 52.50 mm for NPS 2 schedule 40.",
  "`ORIFICE_BEVEL` misses the values in the next table. Those at β 0.6, 0.7 and 0.9 all come out within 0.0005 if d1/d0 is taken as 1.67, 1.42 and 1.11, so the source probably used those three-digit ratios. For the one at 45° no reason was found.",
];
