/** Flops and spectra of ions: their model, likelihood, search, simulation and charts. */
package org.fockfit.ion.scan;
