/** Tables of flops and spectra: what each column is, and the scans that they hold. */
package org.fockfit.ion.table;
