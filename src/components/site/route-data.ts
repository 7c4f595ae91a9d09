// Groups the sidebar's lessons into the course's parts, and tells each link which exercises it stands for.
import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import { siteAddress } from './address';
import { parts, type Part } from './outline';

type Entry = StarlightRouteData['sidebar'][number];
type Group = Extract<Entry, { type: 'group' }>;

export const onRequest = defineRouteMiddleware(async ({ locals: { starlightRoute: route } }) => {
  const [lessonGroup, ...otherGroups] = route.sidebar as Group[];
  const partGroups = (await parts()).map((part) => groupFor(part, lessonGroup));
  route.sidebar = [...partGroups, ...otherGroups];
  if (!route.id.startsWith('lessons/')) route.pagination = { prev: undefined, next: undefined };
});

function groupFor({ title, lessons }: Part, lessonGroup: Group): Group {
  const links = lessonGroup.entries.filter((entry) => entry.type === 'link');
  const entries = lessons.flatMap(({ slug, number, exercises }) => {
    const link = links.find(({ href }) => href === siteAddress(`lessons/${slug}/`));
    // The styles hang the number in the margin.
    const attrs = { 'data-number': number, 'data-exercises': exercises.join(' ') };
    return link ? [{ ...link, label: link.label.replace(/^\d+\. /, ''), attrs }] : [];
  });
  return { ...lessonGroup, label: title, entries };
}
