// A run's snapshots, in the runner. It finds the files that they are kept in, and tells the engine what could be approved.

import type { RunnerEvent } from "../../../engine/protocol.ts";
import type { FileSnapshots, Serializer, SnapshotRequest } from "../../../spec/kits/snapshots.ts";
import { openKit } from "../../../spec/kits.ts";
import type { SnapshotHost } from "../../../spec/spec-state.ts";
import { classNameOf } from "../../../tree/inspect.ts";
import { hasPrivateFields } from "../../../xunit/assertions/hidden-state.ts";
import { type SnapshotKeeper, type SnapshotMismatch, snapshotFailure } from "../../../xunit/assertions/snapshot.ts";
import { faultOf } from "../../../xunit/fault.ts";
import { stackOf } from "../../../xunit/stack.ts";
import { folderOf, joinPath } from "../link/resolve.ts";
import { ROOT } from "../node-modules/names.ts";
import type { TypeScriptJob } from "../runner/job.ts";
import type { PlatformImports } from "../runner/packages.ts";

/** A TestCase's snapshots are printed as Jest 30 prints them. */
const OWN_FORM = { name: "jest", version: 30 } as const;

export class RunSnapshots implements SnapshotHost {
  readonly #job: TypeScriptJob;
  readonly #platform: PlatformImports;
  readonly #send: (event: RunnerEvent) => void;
  readonly #files = new Map<string, FileSnapshots>();

  constructor(job: TypeScriptJob, platform: PlatformImports, send: (event: RunnerEvent) => void) {
    this.#job = job;
    this.#platform = platform;
    this.#send = send;
  }

  compare(testFile: string, request: SnapshotRequest): SnapshotMismatch | undefined {
    const { against } = request;
    const placed = against.is === "file" ? { ...against, file: this.#pathOf(against.file, testFile) } : against;
    return this.#of(testFile).compare({ ...request, against: placed });
  }

  addSerializer(testFile: string, serializer: Serializer): void {
    this.#of(testFile).serializers.unshift(serializer);
  }

  offer(mismatch: SnapshotMismatch, origin: Error): Error {
    const failure = Object.assign(snapshotFailure(mismatch), { stack: stackOf(origin) });
    const { change, expected } = mismatch;
    const fault = faultOf("failure", "test", failure);
    if (change) this.#send({ is: "snapshot", change, fault, isNew: expected === undefined });
    return failure;
  }

  /** For the TestCase tests of that file. */
  keeperFor(testFile: string): SnapshotKeeper {
    return (title, value, hint) => {
      const snapshots = this.#of(testFile);
      if (!snapshots.serializers.includes(refusesHiddenState)) snapshots.serializers.push(refusesHiddenState);
      const mismatch = snapshots.compare({ form: OWN_FORM, titles: [title], value, hint, against: { is: "stored" } });
      return mismatch && this.offer(mismatch, new Error());
    };
  }

  #of(testFile: string): FileSnapshots {
    const kit = openKit("snapshots", this.#job.kits);
    if (!kit) throw new Error("Snapshots are there only for code that calls a snapshot matcher by its name.");
    const snapshots = this.#files.get(testFile) ?? new kit.FileSnapshots(testFile, (path) => this.#read(path));
    this.#files.set(testFile, snapshots);
    return snapshots;
  }

  /** The command sends no file that only `toMatchFileSnapshot` names, so that is read from the disk. */
  #read(path: string): string | undefined {
    const { snapshotFiles, allowsPackages } = this.#job;
    if (snapshotFiles.has(path) || !allowsPackages) return snapshotFiles.get(path);
    const disk = this.#platform.requirePackage?.("node:fs", "-") as typeof import("node:fs");
    const name = this.#fullName(path);
    return disk.existsSync(name) ? disk.readFileSync(name, "utf8") : undefined;
  }

  #fullName(path: string): string {
    return String(Object(this.#platform.metaOf(path)).filename ?? `${ROOT}/${path}`).replaceAll("\\", "/");
  }

  /** A path that starts from `__dirname` is turned into one from the test's folder. */
  #pathOf(written: string, testFile: string): string {
    const path = written.replaceAll("\\", "/");
    if (!/^(\/|\w:\/)/.test(path)) return joinPath(folderOf(testFile), path);
    const [from, to] = [folderOf(this.#fullName(testFile)).split("/"), path.split("/")];
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    return joinPath(folderOf(testFile), "../".repeat(from.length - shared) + to.slice(shared).join("/"));
  }
}

/** Printing cannot see `#private` fields, so a snapshot of such an object would match whatever they hold. */
const refusesHiddenState: Serializer = {
  test: (value) => typeof value === "object" && value !== null && !("toJSON" in value) && hasPrivateFields(value),
  serialize(value) {
    const cure = "Give it a toJSON method, or take a snapshot of what its methods return.";
    throw new TypeError(`A snapshot cannot see the #private fields of ${classNameOf(value)}. ${cure}`);
  },
};
