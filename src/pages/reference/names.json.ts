// What the reference's search looks through. The page fetches it on the first keystroke.
import { attributeGroups } from '../../components/reference/attributes';
import { addressOf, classEntries } from '../../components/reference/classes';
import type { SearchEntry } from '../../components/reference/search';

export function GET(): Response {
  const entries = [...classEntries.values()];
  const classes = entries.map((entry): SearchEntry => [entry.name, entry.packageName, addressOf(entry)]);
  const members = entries.flatMap(({ name, packageName, page, members }) => {
    const names = new Set(members.filter(({ kind }) => kind !== 'constructor').map((member) => member.name));
    return [...names].map((member): SearchEntry => [
      member,
      `${packageName}.${name}`,
      `reference/${page}/#${name}-${member}`,
    ]);
  });
  const attributes = attributeGroups.flatMap(({ title, attributes }) =>
    attributes.map(({ name }): SearchEntry => [name, title, `reference/xml-attributes/#${name}`]),
  );
  return Response.json([...classes, ...members, ...attributes]);
}
