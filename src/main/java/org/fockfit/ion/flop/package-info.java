/** Internal. A trapped ion's spin after sideband pulses of many lengths. */
package org.fockfit.ion.flop;
