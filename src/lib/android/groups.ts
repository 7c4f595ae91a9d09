// The parts of the framework that are fetched only for a project that names them. See docs/java-library.md.
import { addClassGroups } from '../java/runtime/core/class-groups';

addClassGroups([]);
