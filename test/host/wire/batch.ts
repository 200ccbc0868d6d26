import { ExcelError, NotImplemented } from "./excel-error";
import { callMember, getMember, loadMembers, pascalCase, setMember, type WireObject } from "./members";

const PATH = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, nothing: 7 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

interface Step {
  Id: number;
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}

interface ObjectPath extends Step {
  ObjectPathType: number;
  ParentObjectPathId?: number;
}

interface Action extends Step {
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: { Select?: string[] };
}

/** One `context.sync()`: a graph of paths to objects, and a list of actions on them. */
export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

export interface BatchTarget {
  root: object;
  services: object;
  /** Objects with no id, such as ranges, that the page holds on to between batches. */
  references: Map<string, WireObject>;
  /** Runs before each action, and fails the batch there by throwing. */
  beforeAction(action: { index: number; members: string[]; reads: boolean }): Promise<void> | void;
  onFailure(error: unknown): void;
}

/** False for the batches that office.js sends by itself: function results, and releasing ranges after `Excel.run`. */
export function touchesWorkbook({ Actions, ObjectPaths }: Batch): boolean {
  if (Object.values(ObjectPaths).some((path) => path.ObjectPathType === PATH.service)) return false;
  const namesRoot = (action: Action): boolean =>
    action.ActionType === ACTION.instantiate && ObjectPaths[action.ObjectPathId].ObjectPathType === PATH.root;
  return !Actions.every((action) => action.Name === "_RemoveReference" || namesRoot(action));
}

/** Runs the actions in order and stops at the first failure, with no rollback. Resolves to the response's body. */
export async function runBatch(batch: Batch, target: BatchTarget): Promise<object> {
  const objects = new Map<number, WireObject | null>();
  const Results: { ActionId: number; Value: unknown }[] = [];
  // office.js adds an event handler only once the trace action that marks it is confirmed.
  const TraceIds: number[] = [];

  function argumentsOf({ ArgumentInfo: info }: Step): unknown[] {
    return (info?.Arguments ?? []).map((value, i) =>
      info?.ReferencedObjectPathIds?.[i] ? find(Number(value)) : value,
    );
  }

  function follow(path: ObjectPath): unknown {
    if (path.ObjectPathType === PATH.root) return target.root;
    if (path.ObjectPathType === PATH.service) return getMember(target.services as WireObject, path.Name);
    if (path.ObjectPathType === PATH.reference) {
      if (!target.references.has(path.Name)) throw new ExcelError("InvalidObjectPath", "The object was released.");
      return target.references.get(path.Name);
    }
    const parent = path.ParentObjectPathId ? find(path.ParentObjectPathId) : null;
    if (parent === null) return null;
    if (path.ObjectPathType === PATH.property) return getMember(parent, path.Name);
    return callMember(parent, path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name, argumentsOf(path));
  }

  function find(id: number): WireObject | null {
    if (!objects.has(id)) objects.set(id, follow(batch.ObjectPaths[id]) as WireObject | null);
    return objects.get(id) ?? null;
  }

  function identify(object: WireObject | null): object | null {
    if (object === null) return null;
    if (!("_ReferenceId" in object)) return "Id" in object ? { Id: object.Id } : {};
    target.references.set(String(object._ReferenceId), object);
    return { _ReferenceId: object._ReferenceId };
  }

  function perform(action: Action): unknown {
    if (action.ActionType === ACTION.trace) return void TraceIds.push(action.Id);
    if (action.Name === "_KeepReference") return null;
    const args = argumentsOf(action);
    if (action.Name === "_RemoveReference") return void target.references.delete(String(args[0]));
    const object = find(action.ObjectPathId);
    if (action.ActionType === ACTION.instantiate) return identify(object);
    // A null object ignores its methods: Microsoft's samples rely on `getItemOrNullObject(name).delete()`.
    if (action.ActionType === ACTION.call) return object && callMember(object, action.Name, args);
    if (action.ActionType === ACTION.load) {
      if (!action.QueryInfo?.Select?.length) throw new NotImplemented("load() without property names");
      return loadMembers(object, action.QueryInfo.Select);
    }
    if (action.ActionType !== ACTION.set) throw new NotImplemented(`actions of type ${action.ActionType}`);
    if (object === null) throw new ExcelError("InvalidObjectPath", `Cannot set ${action.Name} on a null object.`);
    return setMember(object, action.Name, args[0]);
  }

  function membersOf(action: Action): string[] {
    const name = action.ActionType === ACTION.instantiate ? batch.ObjectPaths[action.ObjectPathId].Name : action.Name;
    const loaded = action.QueryInfo?.Select?.flatMap((path) => path.split("/")) ?? [];
    return [name, ...loaded].filter(Boolean).map(pascalCase);
  }

  for (const [index, action] of batch.Actions.entries()) {
    try {
      const members = membersOf(action);
      const reads = action.ActionType === ACTION.load || members.some((name) => /^Get(Spill|Used)/.test(name));
      await target.beforeAction({ index, members, reads });
      Results.push({ ActionId: action.Id, Value: perform(action) ?? null });
    } catch (error) {
      target.onFailure(error);
      const Code = error instanceof ExcelError ? error.code : "GeneralException";
      return {
        Error: { Code, Message: (error as Error).message, ActionIndex: index },
        ProcessedResults: { Results },
        TraceIds,
      };
    }
  }
  return { Results, TraceIds };
}
