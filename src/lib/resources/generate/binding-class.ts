// The text of a view binding class. Its public members are those that the Android Gradle plugin documents.
import type { SourceFile } from '../../diagnostics/source-file';
import { VIEW, type Binding, type BindingField } from './binding-model';
import { GeneratedFile, type GeneratedLine } from './generated-file';

const PARAMETERS = 'android.view.LayoutInflater inflater, android.view.ViewGroup parent';

export function writeBindingClass(binding: Binding, appPackage: string): SourceFile {
  const { className, root } = binding;
  const isDataBinding = root.tag === 'layout';
  const lines = isDataBinding
    ? [`public abstract class ${className} extends androidx.databinding.ViewDataBinding {}`]
    : classLines(binding, appPackage);
  return new GeneratedFile(`${appPackage}.databinding`, className, lines, root);
}

/** The names with a `$` cannot be those of fields, which come from ids. */
function classLines(binding: Binding, appPackage: string): GeneratedLine[] {
  const { className, rootType, fields } = binding;
  return [
    `import ${appPackage}.R;`,
    `public final class ${className} implements androidx.viewbinding.ViewBinding {`,
    `  private final ${rootType} $root;`,
    ...fields.map(({ type, name, node }) => ({ text: `  public final ${type} ${name};`, origin: node })),
    `  private ${className}(${VIEW} $view) {`,
    ...fields.map((field) => ({ text: `    this.${field.name} = ${valueOf(field, binding)};`, origin: field.node })),
    `    $root = (${rootType}) $view;`,
    '  }',
    `  @Override public ${rootType} getRoot() { return $root; }`,
    `  public static ${className} bind(${VIEW} rootView) { return new ${className}(rootView); }`,
    ...(binding.root.tag === 'merge' ? mergingInflate(binding) : plainInflate(binding)),
    ...finders(),
    '}',
  ];
}

function valueOf({ id, type, isInclude, isRequired, node }: BindingField, { root }: Binding): string {
  // An <include> may give the root another id.
  if (node === root) return `(${type}) $view`;
  const found = `${isRequired ? '$require' : '$find'}($view, ${id})`;
  if (!isInclude) return `(${type}) ${found}`;
  return isRequired ? `${type}.bind(${found})` : `${found} == null ? null : ${type}.bind(${found})`;
}

function plainInflate({ className, layout }: Binding): string[] {
  return [
    `  public static ${className} inflate(android.view.LayoutInflater inflater) {`,
    '    return inflate(inflater, null, false);',
    '  }',
    `  public static ${className} inflate(${PARAMETERS}, boolean attachToParent) {`,
    `    ${VIEW} view = inflater.inflate(R.layout.${layout}, parent, false);`,
    '    if (attachToParent) parent.addView(view);',
    '    return bind(view);',
    '  }',
  ];
}

function mergingInflate({ className, layout }: Binding): string[] {
  return [
    `  public static ${className} inflate(${PARAMETERS}) {`,
    '    if (parent == null) throw new NullPointerException("parent");',
    `    return bind(inflater.inflate(R.layout.${layout}, parent));`,
    '  }',
  ];
}

function finders(): string[] {
  return [
    `  private static ${VIEW} $find(${VIEW} view, int id) { return view.findViewById(id); }`,
    `  private static ${VIEW} $require(${VIEW} view, int id) {`,
    `    ${VIEW} found = $find(view, id);`,
    '    if (found != null) return found;',
    '    throw new NullPointerException("Missing required view with ID: " + view.getResources().getResourceName(id));',
    '  }',
  ];
}
