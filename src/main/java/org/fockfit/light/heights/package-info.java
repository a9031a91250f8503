/**
 * The pulse heights of a transition-edge sensor or a SiPM: their tables, and finding their peaks.
 */
package org.fockfit.light.heights;
