// Importing this declares the whole Java library.
import './lang/object';
import './function/index';
import './util/index';
