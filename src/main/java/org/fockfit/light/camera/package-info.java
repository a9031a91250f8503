/** Internal. The likelihood of a photon-counting camera's readings, and its calibration. */
package org.fockfit.light.camera;
