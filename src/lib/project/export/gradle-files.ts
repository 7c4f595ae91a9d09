// The files round the app's own, by which Android Studio knows a project.
import type { Dependencies } from './dependencies';

export interface BuildPlan extends Dependencies {
  readonly name: string;
  readonly namespace: string;
  readonly hasKotlin: boolean;
  /** Those of `buildFeatures` that the sources need. */
  readonly features: readonly string[];
}

/** Each version of the plugin names the least Gradle that it needs. */
const VERSIONS = { androidPlugin: '8.13.0', gradle: '8.13', kotlin: '2.0.21' };
/** The simulated phone's. */
const API_LEVEL = 34;
/** The first that has `java.time`. */
const LEAST_API_LEVEL = 26;
const KOTLIN_PLUGIN = 'id("org.jetbrains.kotlin.android")';

export function gradleFiles(plan: BuildPlan): Record<string, string> {
  return {
    'settings.gradle.kts': settings(plan),
    'build.gradle.kts': rootBuild(plan),
    'gradle.properties': properties(plan),
    'gradle/wrapper/gradle-wrapper.properties': wrapperProperties(),
    '.gitignore': '.gradle/\n.idea/\nbuild/\nlocal.properties\n',
    'app/build.gradle.kts': appBuild(plan),
  };
}

function settings({ name }: BuildPlan): string {
  return lines(
    block('pluginManagement', block('repositories', ['google()', 'mavenCentral()', 'gradlePluginPortal()'])),
    block('dependencyResolutionManagement', block('repositories', ['google()', 'mavenCentral()'])),
    [`rootProject.name = "${name}"`, 'include(":app")'],
  );
}

function rootBuild({ hasKotlin }: BuildPlan): string {
  const android = `id("com.android.application") version "${VERSIONS.androidPlugin}" apply false`;
  const kotlin = `${KOTLIN_PLUGIN} version "${VERSIONS.kotlin}" apply false`;
  return lines(block('plugins', hasKotlin ? [android, kotlin] : [android]));
}

function properties({ usesAndroidX }: BuildPlan): string {
  return lines([
    'org.gradle.jvmargs=-Xmx2048m -Dfile.encoding=UTF-8',
    `android.useAndroidX=${usesAndroidX}`,
    '# So that a switch can have R.id.name as a case.',
    'android.nonFinalResIds=false',
    '# So that R also holds the resources of the libraries.',
    'android.nonTransitiveRClass=false',
  ]);
}

function wrapperProperties(): string {
  return lines([`distributionUrl=https\\://services.gradle.org/distributions/gradle-${VERSIONS.gradle}-bin.zip`]);
}

function appBuild(plan: BuildPlan): string {
  const { hasKotlin, coordinates } = plan;
  const dependencies = coordinates.map((coordinate) => `implementation("${coordinate}")`);
  return lines(
    block('plugins', ['id("com.android.application")', ...(hasKotlin ? [KOTLIN_PLUGIN] : [])]),
    block('android', androidSettings(plan)),
    block('dependencies', dependencies),
  );
}

function androidSettings({ namespace, hasKotlin, features }: BuildPlan): string[] {
  const applicationId = namespace.includes('.') ? namespace : `com.example.${namespace}`;
  const switches = features.map((feature) => `${feature} = true`);
  return [
    `namespace = "${namespace}"`,
    `compileSdk = ${API_LEVEL}`,
    ...block('defaultConfig', [
      `applicationId = "${applicationId}"`,
      `minSdk = ${LEAST_API_LEVEL}`,
      `targetSdk = ${API_LEVEL}`,
      'versionCode = 1',
      'versionName = "1.0"',
    ]),
    ...block('compileOptions', [
      'sourceCompatibility = JavaVersion.VERSION_17',
      'targetCompatibility = JavaVersion.VERSION_17',
    ]),
    ...block('kotlinOptions', hasKotlin ? ['jvmTarget = "17"'] : []),
    ...block('buildFeatures', switches),
  ];
}

/** An empty block is left out. */
function block(name: string, content: readonly string[]): string[] {
  return content.length === 0 ? [] : [`${name} {`, ...content.map((line) => `    ${line}`), '}'];
}

function lines(...paragraphs: readonly (readonly string[])[]): string {
  const written = paragraphs.filter(({ length }) => length > 0).map((paragraph) => paragraph.join('\n'));
  return `${written.join('\n\n')}\n`;
}
