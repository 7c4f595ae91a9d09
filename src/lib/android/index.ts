// Importing this declares the Android framework, but for the groups of classes that are fetched on demand.
import '../java/runtime';
import './app';
import './content/res';
import './database/cursor';
import './graphics';
import './groups';
import './os';
import './text';
import './util';
import './util/log';
import './net/uri';
import './view';
import './widget';
import './widget/lists';
