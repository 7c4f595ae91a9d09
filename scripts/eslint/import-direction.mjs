// Holds the one-way imports that docs/architecture.md draws.
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url));

/** What each folder of src/lib may import, beside itself and `diagnostics`. The first match counts. */
const MAY_IMPORT = {
  diagnostics: [],
  list: [],
  resources: [],
  'java/runtime': [],
  java: [],
  android: ['list', 'resources', 'java/runtime'],
  device: ['android', 'list', 'resources', 'java'],
  project: ['device', 'resources', 'java'],
  coach: ['device'],
  course: ['coach', 'project', 'device'],
  worker: ['coach', 'device', 'android'],
};
const FORBIDDEN_PACKAGES = /^(preact|react|astro|node:|@astrojs|@codemirror)/;

const underSource = (file) => path.relative(SOURCE, file).split(path.sep).join('/');
const isIn = (file, folder) => `${file}/`.startsWith(`lib/${folder}/`);

export const importDirection = {
  meta: { type: 'problem', messages: { wrongWay: 'src/lib/{{layer}} must not import {{target}}.' } },
  create(context) {
    const layer = Object.keys(MAY_IMPORT).find((folder) => isIn(underSource(context.filename), folder));
    if (!layer) return {};
    const allowed = [layer, 'diagnostics', ...MAY_IMPORT[layer]];

    function isAllowed(specifier) {
      if (!specifier.startsWith('.')) return !FORBIDDEN_PACKAGES.test(specifier);
      const target = underSource(path.resolve(path.dirname(context.filename), specifier));
      return allowed.some((folder) => isIn(target, folder));
    }

    function check({ source }) {
      if (typeof source?.value !== 'string' || isAllowed(source.value)) return;
      context.report({ node: source, messageId: 'wrongWay', data: { layer, target: source.value } });
    }

    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
