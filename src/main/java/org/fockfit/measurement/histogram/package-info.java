/** Internal. Fock numbers counted directly, and populations unfolded elsewhere. */
package org.fockfit.measurement.histogram;
