import { perRun } from '../../java/runtime/core/machine';
import type { Manifest } from '../../resources/model/manifest';
import type { ResourceTable } from '../../resources/model/table';
import { Resources } from '../content/res/resources';
import { display } from './display';

/** What aapt2 makes of a project. */
export interface AppPackage {
  readonly table: ResourceTable;
  readonly manifest: Manifest;
}

export class InstalledApp {
  private readonly resourcesByOrientation = new Map<boolean, Resources>();

  constructor(private readonly appPackage: AppPackage) {}

  get manifest(): Manifest {
    return this.appPackage.manifest;
  }

  /** For the way in which the phone is held now. */
  get resources(): Resources {
    const landscape = display().isLandscape;
    const resources = this.resourcesByOrientation.get(landscape) ?? Resources.of(this.appPackage.table, { landscape });
    this.resourcesByOrientation.set(landscape, resources);
    return resources;
  }

  /** Reads a label of the manifest, which is either text or a resource. */
  labelText(label: string | number | undefined): string | undefined {
    return typeof label === 'number' ? this.resources.getString(label) : label;
  }
}

const slot = perRun(() => ({ app: undefined as InstalledApp | undefined }));

export function install(appPackage: AppPackage): void {
  slot().app = new InstalledApp(appPackage);
}

/** Only an app has contexts, so code that has one can rely on this. */
export function installedApp(): InstalledApp {
  return slot().app!;
}
