// Importing this declares the Java library, but for the groups of classes that are fetched on demand.
import './lang/index';
import './io/index';
import './regex/index';
import './text/index';
import './function/index';
import './util/index';
import './threads/monitors';
import './groups';
