/**
 * Internal. Stacks from photon-counting cameras: calibrating, reading spots, mapping and
 * simulating.
 */
package org.fockfit.light.stack;
