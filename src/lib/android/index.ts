// Importing this declares the whole Android framework.
import '../java/runtime';
import './util/log';
