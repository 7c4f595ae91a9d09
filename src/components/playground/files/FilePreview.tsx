import type { VNode } from 'preact';
import { resourceAt } from '../../../lib/project/files/names';
import { pictureExtension } from '../../../lib/project/pictures';
import { imageSize } from '../../../lib/resources/read/image-size';
import { figure } from '../../xray/words';

interface Props {
  path: string;
  bytes: Uint8Array;
  address: string;
}

/** What shows in place of the editor for a file that is not text. */
export function FilePreview({ path, bytes, address }: Props): VNode {
  const size = pictureExtension(bytes) && imageSize(bytes);
  const resource = resourceAt(path);
  const weight = `${figure(Math.ceil(bytes.length / 1000))} kB`;
  return (
    <div class="file-preview">
      {size && <img src={address} alt={`The picture ${path}`} />}
      <p>{size ? `${size.width} × ${size.height} pixels, ${weight}` : `This file of ${weight} cannot be shown.`}</p>
      {resource && (
        <p>
          Use it as <code>{`R.${resource.type}.${resource.name}`}</code> or{' '}
          <code>{`@${resource.type}/${resource.name}`}</code>
        </p>
      )}
    </div>
  );
}
