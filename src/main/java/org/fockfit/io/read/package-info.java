/** Internal. What a table means: a histogram, a list of shots, populations, a flop or times. */
package org.fockfit.io.read;
