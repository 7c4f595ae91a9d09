import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Example } from '../../lib/project/example';
import { pictureType } from '../../lib/project/pictures';
import { textsMatching } from '../../lib/project/project';
import { openLink, type Shared } from '../../lib/project/share';
import { siteAddress } from '../site/address';
import LiveWorkbench from '../workbench/LiveWorkbench';
import { NOT_STARTED } from '../workbench/run-state';
import './playground.css';

const NO_PROJECT = 'There is no project in this address. In the playground, choose Share and copy the code to embed.';

/** The project in the address, for a frame on another page. It stores nothing. */
export default function Embed(): VNode {
  const [fragment, setFragment] = useState<string>();
  const link = useMemo(() => openLink(fragment ?? ''), [fragment]);
  const example = useMemo(() => (link.kind === 'shared' ? exampleOf(link.shared) : undefined), [link]);

  useEffect(() => {
    const follow = (): void => setFragment(location.hash);
    follow();
    window.addEventListener('hashchange', follow);
    return () => window.removeEventListener('hashchange', follow);
  }, []);

  if (fragment === undefined) return <p class="playground-waiting needs-script">Opening…</p>;
  if (link.kind !== 'shared' || !example || Object.keys(example.texts).length === 0) {
    return (
      <p class="playground-waiting" role="alert">
        {link.kind === 'refused' ? link.message : NO_PROJECT}{' '}
        <a href={siteAddress('playground/')} target="_blank">
          Open the playground
        </a>
      </p>
    );
  }

  const { openPath = '', inputs } = link.shared;
  return (
    <div class="playground">
      <div class="workbench-frame">
        <LiveWorkbench
          key={fragment}
          example={example}
          first={NOT_STARTED}
          firstPath={openPath}
          firstReplay={inputs && { inputs }}
          isEmbedded
        />
      </div>
    </div>
  );
}

function exampleOf({ name, files }: Shared): Example {
  const addresses = Object.entries(files).flatMap(([path, content]) =>
    typeof content === 'string' ? [] : [[path, dataAddress(content)]],
  );
  return { name, texts: Object.fromEntries(textsMatching(files, /./)), pictures: Object.fromEntries(addresses) };
}

function dataAddress(bytes: Uint8Array): string {
  return `data:${pictureType(bytes)};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}
