/**
 * FockFit for scripts and programs. {@link org.fockfit.FockFit} and {@link org.fockfit.Result} are
 * the whole public Java interface; every package below this one is internal.
 */
package org.fockfit;
