/**
 * Internal. Every experiment sees the Fock populations through a known response. A {@link
 * org.fockfit.measurement.Measurement} is one such experiment; fits, intervals, checks and charts
 * know nothing else about it.
 */
package org.fockfit.measurement;
