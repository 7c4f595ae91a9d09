import { useEffect, useRef, useState } from 'preact/hooks';
import type { RecordedInput } from '../../lib/device/xray/input-record';
import type { Note, Project } from '../../lib/project/project';
import { openLink } from '../../lib/project/share';
import type { OpenProject } from '../../lib/project/storage/open-project';
import { fragmentOf, placeIn } from './address';
import { TEMPLATES } from './templates';
import { useLibrary, type WatchedLibrary } from './use-library';

/** The project on the page, and how it came there. */
export interface Visit {
  readonly project: OpenProject;
  readonly path?: string;
  readonly isFromLink?: boolean;
  readonly inputs?: readonly RecordedInput[];
  /** Present if it has just been imported. */
  readonly notes?: readonly Note[];
}

export interface Projects extends WatchedLibrary {
  /** Absent until storage has answered. */
  readonly visit?: Visit;
  open(id: string): Promise<void>;
  create(project: Project, notes?: readonly Note[]): Promise<void>;
  delete(id: string): Promise<void>;
}

const NOT_HERE =
  'That project is not in this browser. An address opens a project elsewhere only if it was made with Share.';

/** Follows the address. Nothing that it opens takes the place of a stored project. */
export function useProjects(onError: (message: string) => void): Projects {
  const { library, news } = useLibrary();
  const [visit, setVisit] = useState<Visit>();
  const shown = useRef(visit);
  const latestRequest = useRef(0);
  shown.current = visit;

  async function show(finding: Promise<Visit | undefined>): Promise<void> {
    const request = ++latestRequest.current;
    const found = (await finding) ?? shown.current ?? (await latestVisit());
    if (request === latestRequest.current) setVisit(found);
  }

  async function latestVisit(): Promise<Visit> {
    const latest = (await library.list()).find(({ isReadable }) => isReadable);
    const project = latest && (await library.open(latest.id));
    return { project: project ?? (await library.draft(TEMPLATES[0])) };
  }

  async function visitAt(fragment: string): Promise<Visit | undefined> {
    const link = openLink(fragment);
    if (link.kind === 'shared') {
      const { openPath: path, inputs } = link.shared;
      return { project: await library.draft(link.shared), path, inputs, isFromLink: true };
    }
    if (link.kind === 'refused') onError(`${link.message} Nothing was changed.`);
    const place = placeIn(fragment);
    if (!place) return undefined;
    const project = await library.open(place.id);
    if (!project) onError(NOT_HERE);
    return project && { project, path: place.path };
  }

  function go(id: string): void {
    if (id !== shown.current?.project.id) history.pushState(null, '', fragmentOf({ id }));
  }

  useEffect(() => {
    const follow = (): void => void show(visitAt(location.hash));
    follow();
    window.addEventListener('hashchange', follow);
    return () => window.removeEventListener('hashchange', follow);
  }, []);

  useEffect(() => void visit?.project.refresh(), [news]);

  return {
    library,
    news,
    visit,
    open(id) {
      go(id);
      return show(visitAt(fragmentOf({ id })));
    },
    async create(contents, notes) {
      const project = await library.create(contents);
      go(project.id);
      await show(Promise.resolve({ project, notes }));
    },
    async delete(id) {
      await library.delete(id);
      if (id !== shown.current?.project.id) return;
      history.replaceState(null, '', location.pathname);
      await show(latestVisit());
    },
  };
}
