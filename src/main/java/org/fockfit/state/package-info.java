/** Internal. The state families: Gaussian states, and free Fock distributions. */
package org.fockfit.state;
