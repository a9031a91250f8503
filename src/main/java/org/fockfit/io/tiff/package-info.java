/**
 * Internal. TIFF and BigTIFF files as arrays, with the axes that their writers declare.
 *
 * <p>ImageJ's and TwelveMonkeys' readers take a broken chain of pages for its end and fill a cut
 * strip with zeros, so a file must be walked here in any case.
 */
package org.fockfit.io.tiff;
