/** Internal. Image files and ImageJ's images as stacks of frames, with their selections. */
package org.fockfit.io.image;
