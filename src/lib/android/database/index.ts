// Cursors, their adapters and content providers. Loaders and SQLite are groups of their own.
import { cursorAdapterFor } from '../app/dialog/alert/cursor-adapters';
import '../widget/cursor-adapters';
import './base-columns';
import './content-values';
import './cursor-window';
import './cursor-wrapper';
import './matrix-cursor';
import './merge-cursor';
import { cursors } from './parts';
import './provider/addresses';
import { ContentProvider } from './provider/content-provider';
import { contentResolver } from './provider/content-resolver';

cursors.provide({ ContentProvider, contentResolver, cursorAdapterFor });
