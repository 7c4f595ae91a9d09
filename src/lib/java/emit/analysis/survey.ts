// One walk over the whole program, for what must be known before any code is written.
import type { ClassSymbol } from '../../check/symbols';
import type { ClassNode, Lambda, MemberNode } from '../../check/typed-tree';
import { Captures, isDeclaredInCode } from './captures';
import { childrenOf, variablesDeclaredBy, type TreeNode } from '../../check/tree-walk';

export class Survey {
  /** Nested, local and anonymous ones too. */
  readonly classes = new Map<ClassSymbol, ClassNode>();
  readonly captures = new Captures();
  /** As javac names them in stack traces: `lambda$onCreate$0`. */
  readonly lambdaNames = new Map<Lambda, string>();
  private readonly lambdaCounts = new Map<ClassSymbol, number>();

  constructor(topLevelClasses: readonly ClassNode[]) {
    for (const node of topLevelClasses) this.visitClass(node);
  }

  private visitClass(node: ClassNode): void {
    this.classes.set(node.symbol, node);
    this.captures.noteDeclaration(node.symbol, node.symbol);
    for (const member of node.members) this.visit(member, node.symbol, member);
  }

  private visit(node: TreeNode, owner: ClassSymbol, member: MemberNode): void {
    if (node.kind === 'class') return this.visitClass(node);
    for (const variable of variablesDeclaredBy(node)) this.captures.noteDeclaration(variable, owner);
    if (node.kind === 'local') this.captures.noteUse(node.variable, owner);
    if (node.kind === 'this') this.captures.noteUse(node.of, owner);
    if (node.kind === 'new' || node.kind === 'constructor-call') this.captures.noteCreation(node.method.owner, owner);
    for (const child of childrenOf(node)) {
      if (!isSpareOuterInstance(child, node)) this.visit(child, owner, member);
    }
    if (node.kind === 'lambda') this.nameLambda(node, owner, member);
  }

  private nameLambda(lambda: Lambda, owner: ClassSymbol, member: MemberNode): void {
    const count = this.lambdaCounts.get(owner) ?? 0;
    this.lambdaCounts.set(owner, count + 1);
    this.lambdaNames.set(lambda, `lambda$${nameInLambdas(member)}$${count}`);
  }
}

/** A class declared in code captures `this` only if it uses it. */
function isSpareOuterInstance(child: TreeNode, parent: TreeNode): boolean {
  if (parent.kind !== 'new' && parent.kind !== 'constructor-call') return false;
  return child === parent.outerInstance && isDeclaredInCode(parent.method.owner);
}

function nameInLambdas(member: MemberNode): string {
  if (member.kind === 'method' && member.symbol.kind === 'method') return member.symbol.name;
  const { isStatic } = member.kind === 'initializer' ? member : member.symbol;
  return isStatic ? 'static' : 'new';
}
