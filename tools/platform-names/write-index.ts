import { writeClassLine, type ClassDetails } from '../../src/lib/java/platform/format';
import { CONSTRUCTOR } from '../../src/lib/java/platform/platform-class';
import { libraryClasses } from '../../src/lib/java/runtime/core/library';
import type { RealClass, RealMember } from './class-file';
import { hasFlag, nameInPackage, packageOf, simpleNameOf, type ClassPath } from './class-path';
import { isEverydayClass } from './packages';
import { isPublicClass, isPublicMember } from './public-api';

const HEADER = `// Names of the real platform's public API. Written by tools/platform-names: do not edit.
import type { PlatformNames } from './format';
`;
const OBJECT = 'java.lang.Object';

/** The text of the generated module. */
export function writeIndex(classPath: ClassPath): string {
  const classes = classPath.names.filter((name) => isPublicClass(classPath, name)).map((name) => classPath.get(name)!);
  // Without its real members, whatever a simulated class lacks would be called a mistake.
  const everyday = classes.filter(
    ({ name }) => isSimulated(name) || isEverydayClass(packageOf(name), nameInPackage(name)),
  );
  const detailed = new Set(everyday.flatMap((real) => classPath.lineageOf(real)));

  const packages = Array.from(
    Map.groupBy(classes, ({ name }) => packageOf(name)),
    ([packageName, members]) => {
      const lines = members.map((real) => {
        const details = detailed.has(real) ? detailsOf(classPath, real) : undefined;
        return writeClassLine(nameInPackage(real.name), details);
      });
      return `'${packageName}': \`${lines.join('\n')}\`,\n`;
    },
  );
  return `${HEADER}\nexport const names: PlatformNames = {\n${packages.join('')}};\n`;
}

function isSimulated(binaryName: string): boolean {
  return libraryClasses.has(binaryName) && !/\.R(\$|$)/.test(binaryName);
}

function detailsOf(classPath: ClassPath, real: RealClass): ClassDetails {
  // What a hidden supertype declares is seen as the class's own.
  const declarers = new Set([real]);
  const supertypes = new Set<RealClass>();
  for (const declarer of declarers) {
    for (const supertype of classPath.supertypesOf(declarer)) {
      (isPublicClass(classPath, supertype.name) ? supertypes : declarers).add(supertype);
    }
  }

  const publicMembers = (owner: RealClass): RealMember[] =>
    owner.members.filter(
      (member) => isPublicMember(classPath, member) && (member.name !== CONSTRUCTOR || owner === real),
    );
  const ancestors = [...supertypes].flatMap((supertype) => classPath.lineageOf(supertype));
  const inherited = new Set(ancestors.flatMap(publicMembers).map(keyOf));
  const declared = new Map([...declarers].flatMap(publicMembers).map((member) => [keyOf(member), member]));
  const members = [...declared.keys()]
    .filter((key) => !inherited.has(key))
    .sort()
    .map((key) => declared.get(key)!);

  const methods = Map.groupBy(
    members.filter(({ parameters }) => parameters),
    ({ name }) => name,
  );
  return {
    supertypes: [...supertypes].map(({ name }) => name).filter((name) => name !== OBJECT),
    fields: members.filter(({ parameters }) => !parameters).map(({ name }) => name),
    methods: new Map(
      Array.from(methods, ([name, overloads]) => [name, overloads.map((method) => writtenParameters(real, method))]),
    ),
  };
}

function keyOf({ name, parameters }: RealMember): string {
  return parameters ? `${name}(${parameters.join()})` : name;
}

/** As the source has them: with `...`, and without the outer instance that an inner class's constructor takes. */
export function writtenParameters(owner: RealClass, method: RealMember): string[] {
  const takesOuter = method.name === CONSTRUCTOR && owner.name.includes('$') && !hasFlag(owner, 'static');
  const parameters = (method.parameters ?? []).slice(takesOuter ? 1 : 0).map(simpleNameOf);
  if (hasFlag(method, 'varargs')) parameters.push(parameters.pop()!.replace(/\[]$/, '...'));
  return parameters;
}
