/** Internal. Ions on a camera: finding them, reading them out and simulating them. */
package org.fockfit.ion.imaging;
