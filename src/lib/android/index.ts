// Importing this declares the whole Android framework.
import '../java/runtime';
import './app';
import './content/res';
import './database';
import './graphics';
import './os';
import './text';
import './util';
import './util/log';
import './util/lru-cache';
import './net/uri';
import './view';
import './widget';
import './widget/cursor-adapters';
import './widget/lists';
