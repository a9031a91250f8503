/** Internal. From ImgLib2 images to measurements: selections, calibration, readout and maps. */
package org.fockfit.io.image;
