import '../util/optional';
import '../util/summary-statistics';
import './collector';
import './collectors';
import './number-stream';
import './stream';
import { streams } from './parts';
import * as sources from './sources';

streams.provide(sources);
