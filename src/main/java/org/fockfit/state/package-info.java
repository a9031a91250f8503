/** Internal. Gaussian states, their Fock populations and their fidelity. */
package org.fockfit.state;
