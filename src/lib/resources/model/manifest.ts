/** Text, or the id of a string resource. */
export type Label = string | number;

export interface Manifest {
  readonly packageName: string;
  readonly applicationClass?: string;
  readonly label?: Label;
  /** A style's id, or 0. */
  readonly theme: number;
  readonly activities: readonly ActivityDeclaration[];
  readonly providers: readonly ProviderDeclaration[];
  readonly permissions: readonly string[];
}

/** Class names are in full. */
export interface ActivityDeclaration {
  readonly className: string;
  readonly label?: Label;
  /** A style's id, or 0 for the application's. */
  readonly theme: number;
  readonly isLauncher: boolean;
  /** The phone has one task, so the modes that ask for another count as `singleTask`. */
  readonly launchMode: 'standard' | 'singleTop' | 'singleTask';
  readonly leavesNoHistory: boolean;
  readonly parentActivity?: string;
  readonly screenOrientation?: 'portrait' | 'landscape';
  /** Its `configChanges` keeps it from being made again when the phone turns. */
  readonly handlesRotation: boolean;
  /** Those of its intent filters. */
  readonly actions: readonly string[];
}

export interface ProviderDeclaration {
  readonly className: string;
  readonly authorities: readonly string[];
}
