// Importing this declares the whole Java library.
import './lang/object';
