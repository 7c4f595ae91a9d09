// The text of BuildConfig.java, for a debug build.

export interface BuildField {
  readonly type: string;
  readonly name: string;
  /** As Java. */
  readonly value: string;
}

export interface BuildSettings {
  readonly applicationId?: string;
  readonly versionCode?: number;
  readonly versionName?: string;
  readonly buildFields?: readonly BuildField[];
}

export function buildConfigSource(packageName: string, settings: BuildSettings = {}): string {
  const { applicationId = packageName, versionCode = 1, versionName = '1.0', buildFields = [] } = settings;
  const fields: BuildField[] = [
    // Not a constant, so that code under `if (!BuildConfig.DEBUG)` is compiled like any other.
    { type: 'boolean', name: 'DEBUG', value: 'Boolean.parseBoolean("true")' },
    { type: 'String', name: 'APPLICATION_ID', value: JSON.stringify(applicationId) },
    { type: 'String', name: 'BUILD_TYPE', value: '"debug"' },
    { type: 'int', name: 'VERSION_CODE', value: String(versionCode) },
    { type: 'String', name: 'VERSION_NAME', value: JSON.stringify(versionName) },
    ...buildFields,
  ];
  const lines = fields.map(({ type, name, value }) => `    public static final ${type} ${name} = ${value};\n`);
  const packageLine = packageName === '' ? '' : `package ${packageName};\n\n`;
  return `${packageLine}public final class BuildConfig {\n${lines.join('')}}\n`;
}
