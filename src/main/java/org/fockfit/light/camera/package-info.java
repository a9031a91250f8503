/** Internal. The readings of a photon-counting camera, with its noise in the likelihood. */
package org.fockfit.light.camera;
