// The worker's script. Learners' code runs only here, where there is no DOM and the page can end it.
import { expose } from 'comlink';
import { createEngine } from './engine';
import type { EngineWorker } from './protocol';

const worker: EngineWorker = { ...createEngine(), ping: async () => {} };
expose(worker);
