import type { ActivityDeclaration, Label, Manifest } from '../model/manifest';
import type { ResourceTable } from '../model/table';
import type { CompiledElement } from '../model/value';

const EMPTY: CompiledElement = { tag: '', line: 0, attributes: new Map(), children: [] };

export function describeManifest(root: CompiledElement | undefined, table: ResourceTable): Manifest {
  const manifest = root ?? EMPTY;
  const [application = EMPTY] = childrenOf(manifest, 'application');
  return {
    packageName: table.packageName,
    applicationClass: classNameOf(application, 'name', table),
    label: labelOf(application, table),
    theme: idOf(application, 'theme', table),
    activities: childrenOf(application, 'activity').map((activity) => describeActivity(activity, table)),
    providers: childrenOf(application, 'provider').map((provider) => ({
      className: classNameOf(provider, 'name', table)!,
      authorities: textOf(provider, 'authorities')?.split(';') ?? [],
    })),
    permissions: namesOf([manifest], 'uses-permission'),
  };
}

export function supportsRtl(root: CompiledElement | undefined): boolean {
  return isSet(childrenOf(root ?? EMPTY, 'application')[0] ?? EMPTY, 'supportsRtl');
}

function isSet(element: CompiledElement, attribute: string): boolean {
  const value = element.attributes.get(attribute);
  return value?.kind === 'boolean' && value.value;
}

function describeActivity(activity: CompiledElement, table: ResourceTable): ActivityDeclaration {
  const filters = childrenOf(activity, 'intent-filter');
  const changes = textOf(activity, 'configChanges')?.split('|') ?? [];
  const orientation = /portrait|landscape/.exec(textOf(activity, 'screenOrientation')?.toLowerCase() ?? '')?.[0];
  const launchMode = textOf(activity, 'launchMode') ?? 'standard';
  const oldParent = childrenOf(activity, 'meta-data').find((data) => textOf(data, 'name')?.endsWith('PARENT_ACTIVITY'));
  return {
    className: classNameOf(activity, 'name', table)!,
    label: labelOf(activity, table),
    theme: idOf(activity, 'theme', table),
    isLauncher: filters.some(isLauncherFilter),
    launchMode: launchMode === 'standard' || launchMode === 'singleTop' ? launchMode : 'singleTask',
    leavesNoHistory: isSet(activity, 'noHistory'),
    parentActivity:
      classNameOf(activity, 'parentActivityName', table) ?? classNameOf(oldParent ?? EMPTY, 'value', table),
    screenOrientation: orientation as ActivityDeclaration['screenOrientation'],
    handlesRotation: changes.includes('orientation') && changes.includes('screenSize'),
    actions: namesOf(filters, 'action'),
  };
}

function isLauncherFilter(filter: CompiledElement): boolean {
  return (
    namesOf([filter], 'action').includes('android.intent.action.MAIN') &&
    namesOf([filter], 'category').includes('android.intent.category.LAUNCHER')
  );
}

/** `.Main` and `Main` are both in the app's package. */
function classNameOf(element: CompiledElement, attribute: string, { packageName }: ResourceTable): string | undefined {
  const name = textOf(element, attribute);
  if (packageName === '') return name?.replace(/^\./, '');
  if (name?.startsWith('.')) return packageName + name;
  return name === undefined || name.includes('.') ? name : `${packageName}.${name}`;
}

function labelOf(element: CompiledElement, table: ResourceTable): Label | undefined {
  return idOf(element, 'label', table) || textOf(element, 'label');
}

function idOf(element: CompiledElement, attribute: string, table: ResourceTable): number {
  const value = element.attributes.get(attribute);
  return value?.kind === 'reference' ? table.idOf(value.name) : 0;
}

function textOf(element: CompiledElement, attribute: string): string | undefined {
  const value = element.attributes.get(attribute);
  if (value?.kind === 'integer') return value.symbol;
  return value?.kind === 'string' ? value.text : undefined;
}

function namesOf(parents: readonly CompiledElement[], tag: string): string[] {
  return parents.flatMap((parent) => childrenOf(parent, tag)).flatMap((child) => textOf(child, 'name') ?? []);
}

function childrenOf(element: CompiledElement, tag: string): CompiledElement[] {
  return element.children.filter((child) => child.tag === tag && !child.notSimulated);
}
