/**
 * Internal. A fit is a sum of likelihood terms over named parameters. A {@link
 * org.fockfit.model.StateFamily} gives P(n), {@link org.fockfit.model.Channel}s change it, a {@link
 * org.fockfit.model.Likelihood} scores it, and a {@link org.fockfit.model.Problem} adds
 * constraints.
 */
package org.fockfit.model;
