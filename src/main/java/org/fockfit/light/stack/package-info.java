/** Internal. Stacks from photon-counting cameras: calibration, fits of spots, and maps. */
package org.fockfit.light.stack;
