/** Internal. Camera frames of trapped ions: finding them, reading them out, and their flops. */
package org.fockfit.ion.imaging;
