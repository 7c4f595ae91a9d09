// Importing this declares the whole Java library.
import './lang/index';
import './io/index';
import './math/index';
import './regex/index';
import './text/index';
import './time/index';
import './json/index';
import './function/index';
import './util/index';
import './threads/index';
import './stream/index';
