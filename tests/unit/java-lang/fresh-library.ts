// Bundled by class-groups.test.ts, which evaluates it once for each group.
export { buildProject } from '../../../src/lib/device/build';
export { classGroups, groupsNamedIn, loadAllClasses } from '../../../src/lib/java/runtime/core/class-groups';
export { findLibraryClass, libraryClasses } from '../../../src/lib/java/runtime/core/library';
