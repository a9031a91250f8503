/**
 * Internal. Fock numbers counted directly, and populations unfolded elsewhere: their tables,
 * likelihoods and simulation.
 */
package org.fockfit.light.histogram;
