/** Internal. Fock numbers counted directly, and populations unfolded elsewhere. */
package org.fockfit.light.histogram;
