import { isError } from '../../lib/diagnostics/diagnostic';
import { createEngine } from '../../lib/device/worker/engine';
import type { PanelName } from '../../lib/device/xray/snapshots';
import { projectFiles, type Example } from '../../lib/project/example';
import type { RunState } from '../workbench/live-run';

const engine = createEngine();
let phoneCount = 0;

/** Launches an example on the same engine as the page will. One that does not compile stops the site's build. */
export async function runAtBuildTime(
  { name, texts, pictures }: Example,
  openPanels: readonly PanelName[] = [],
): Promise<RunState> {
  const phone = ++phoneCount;
  await engine.watch(phone, openPanels);
  const { diagnostics, update } = await engine.launch(phone, projectFiles(texts, pictures));
  await engine.close(phone);
  if (!update?.frame) {
    const errors = diagnostics.filter(isError).map(({ path, line, message }) => `${path}:${line}: ${message}`);
    throw new Error(`The example "${name}" does not compile:\n${errors.join('\n')}`);
  }
  return { frame: update.frame, log: update.log, ending: update.ending, panels: update.panels, diagnostics };
}
