import '..';
import { readCursorRow } from '../../widget/adapters/cursor-reading';
import '../database-utils';
import { storage } from '../engine/database-file';
import * as inspection from '../inspection';
import { databases } from '../parts';
import { SQLiteDatabase } from './sqlite-database';
import './sqlite-open-helper';
import './sqlite-query-builder';

databases.provide({ SQLiteDatabase, inspection, readCursorRow, storage });
