/** Internal. The binary formats that hold named arrays: HDF5, MAT, NumPy's, FITS, PNG and PGM. */
package org.fockfit.io.format;
