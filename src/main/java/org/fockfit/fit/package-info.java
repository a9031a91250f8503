/** Internal. Minimising a problem, or the sum of several, within the bounds. */
package org.fockfit.fit;
