// A line's table of results.
import type { Values } from "../model/parameters";
import type { Report, ReportRow } from "../model/subject";
import type { Station } from "./series";

export const ROWS_REPORT: Report = {
  name: "all",
  title: "Each row, and the total",
  columns: [
    { name: "tag", title: "Tag", kind: "text" },
    { name: "V", title: "Velocity", kind: "velocity" },
    { name: "Re", title: "Re", kind: "number" },
    { name: "K", title: "K", kind: "number" },
    { name: "dP", title: "Loss", kind: "pressureDifference" },
    { name: "share", title: "Share", kind: "percent" },
    { name: "p2", title: "Outlet pressure", kind: "pressure" },
    { name: "check", title: "Check", kind: "check" },
    { name: "Q", title: "Flow", kind: "flow" },
    { name: "dPstatic", title: "Static difference so far", kind: "pressureDifference" },
  ],
};

/** The velocity that K refers to, its Reynolds number, and the K and loss of all of the row's items together. */
export const figuresOf = ({
  segment: { model, count },
  values,
  balance,
}: Station): Record<"V" | "Re" | "K" | "dP", number> => ({
  V: values[model.K.on],
  Re: values[model.reynolds],
  K: count * values.K,
  dP: balance.dProw,
});

/** `loss` is that of all rows. */
export const rowsOfStations = (stations: Station[], loss: number): ReportRow[] =>
  stations.map((station) => {
    const { tag, type, place } = station.segment;
    const { Q, p1, dProw, dPline, pOut } = station.balance;
    const share = loss ? 100 * (dProw / loss) : undefined;
    return {
      about: [place],
      cells: { tag: tag || type.id, ...figuresOf(station), Q, dPstatic: dPline, share, p2: p1 ? pOut : undefined },
    };
  });

export const totalRow = ({ Q, p1 }: Values, { dP, dPstatic, p2 }: Values): ReportRow => ({
  cells: { tag: "Total", Q, dP, dPstatic, share: dP ? 100 : undefined, p2: p1 ? p2 : undefined },
});
