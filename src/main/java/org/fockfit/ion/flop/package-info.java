/** Internal. A trapped ion's spin after sideband pulses: its tables, likelihood and simulation. */
package org.fockfit.ion.flop;
