// Which of the app's methods and lambdas can reach a call that blocks their thread.
import type { MethodSymbol } from '../../check/symbols';
import { libraryClasses } from '../../runtime/core/library';
import { linkLibrary } from '../../runtime/core/link';
import type { JavaClass } from '../../runtime/core/values';
import { isSubtype } from '../../runtime/core/types';

export interface CallGraphNode {
  /** The methods whose calls may run it: itself, and all that it overrides. */
  readonly answers: readonly MethodSymbol[];
  readonly calls: ReadonlySet<MethodSymbol>;
  readonly entersMonitor: boolean;
}

export class BlockingAnalysis {
  private readonly blockingNodes = new Set<CallGraphNode>();
  private readonly blockingMethods = new Set<MethodSymbol>();
  private readonly blockingInLibrary = blockingLibraryMembers();

  constructor(nodes: readonly CallGraphNode[]) {
    this.spread(nodes);
    // Threads take turns only where one blocks, so until then no monitor can be contended.
    if (this.blockingNodes.size === 0) return;
    for (const node of nodes) if (node.entersMonitor) this.add(node);
    this.spread(nodes);
  }

  canBlock(node: CallGraphNode): boolean {
    return this.blockingNodes.has(node);
  }

  callCanBlock(method: MethodSymbol): boolean {
    if (this.blockingMethods.has(method)) return true;
    const owner = method.owner.library?.implementation;
    if (!owner || !method.library) return false;
    const declarers = this.blockingInLibrary.get(method.library.key) ?? [];
    return declarers.some((declarer) => isSubtype(declarer, owner) || isSubtype(owner, declarer));
  }

  private spread(nodes: readonly CallGraphNode[]): void {
    let known: number;
    do {
      known = this.blockingNodes.size;
      for (const node of nodes) {
        if (!this.canBlock(node) && [...node.calls].some((method) => this.callCanBlock(method))) this.add(node);
      }
    } while (this.blockingNodes.size > known);
  }

  private add(node: CallGraphNode): void {
    this.blockingNodes.add(node);
    for (const method of node.answers) this.blockingMethods.add(method);
  }
}

/** For each key, the classes that declare a blocking method under it. */
function blockingLibraryMembers(): Map<string, JavaClass[]> {
  linkLibrary();
  const declarers = new Map<string, JavaClass[]>();
  for (const { implementation, members } of libraryClasses.values()) {
    for (const { key, suspendable } of members) {
      if (suspendable) declarers.set(key, [...(declarers.get(key) ?? []), implementation]);
    }
  }
  return declarers;
}
