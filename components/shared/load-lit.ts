/**
 * Loads Lit, also on a server, where the elements are imported but never drawn. Each entry imports
 * this first. Lit's own server build would add a DOM shim to the globals and to every download.
 */
import { removePlaceholders } from './dom-placeholders.js';
import 'lit';

removePlaceholders();
